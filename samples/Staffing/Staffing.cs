using Smc;

namespace Samples;

internal sealed record Consultant(string Name, string City, string[] Skills, string WantsToLearn)
{
    public override string ToString() => Name;
}

internal sealed record Project(string Name, string City, string[] Needs, int Seats)
{
    public override string ToString() => Name;
}

/// <summary>
/// Staffs projects from the application's own records. The generated <c>Solve</c> calls these methods directly.
/// </summary>
[SmcInstance]
internal sealed partial class Staffing
{
    [Left]
    public required IReadOnlyList<Consultant> Consultants { get; init; }

    [Right]
    public required IReadOnlyList<Project> Projects { get; init; }

    /// <summary>The share of a project's appeal that is left if it is in another city.</summary>
    public double TravelFactor { get; init; } = 0.6;

    [RightValuation]
    private static int Fit(Project project, Consultant consultant) => 4 * project.Needs.Intersect(consultant.Skills).Count();

    [Capacity]
    private static int Seats(Project project) => project.Seats;

    [LeftValuation]
    private double Interest(Consultant consultant, Project project) =>
        (project.Needs.Contains(consultant.WantsToLearn) ? 9 : 4) * (consultant.City == project.City ? 1 : TravelFactor);
}
