using Samples;
using Smc;

// Invented data, where an application would query its database.
Staffing staffing = new()
{
    Consultants =
    [
        new("Imani", "Leeds", ["sql", "python", "cloud"], WantsToLearn: "mobile"),
        new("Jonas", "Bristol", ["mobile", "design"], WantsToLearn: "cloud"),
        new("Kavya", "Leeds", ["security", "cloud"], WantsToLearn: "python"),
        new("Liam", "Glasgow", ["design", "sql"], WantsToLearn: "security"),
        new("Noor", "Bristol", ["python", "security", "mobile"], WantsToLearn: "design"),
        new("Oskar", "Glasgow", ["cloud", "mobile"], WantsToLearn: "sql"),
    ],
    Projects =
    [
        new("Rail tickets", "Leeds", ["mobile", "design", "cloud"], Seats: 2),
        new("Flood warnings", "Bristol", ["python", "sql", "cloud"], Seats: 2),
        new("Bank audit", "Glasgow", ["security", "sql"], Seats: 1),
    ],
};

// MutualOnly places nobody on a project that has no use for their skills.
Solution<Consultant, Project> plan =
    await staffing.SolveAsync(new SolveOptions { MutualOnly = true, TimeLimit = TimeSpan.FromSeconds(10) });

foreach (Project project in staffing.Projects)
{
    Console.WriteLine($"{project.Name} (seats: {project.Seats})");
    foreach (WeightedPair<Consultant, Project> pair in plan.Matching.Pairs.Where(pair => pair.Right == project))
    {
        Console.WriteLine($"  {pair.Left.Name,-6} {pair.Weight,4:0%}");
    }
}

Console.WriteLine();
Console.WriteLine(plan);
