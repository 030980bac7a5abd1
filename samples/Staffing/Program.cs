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
    await staffing.SolveAsync(SolveOptions.WholePlacements with { MutualOnly = true, TimeLimit = TimeSpan.FromSeconds(10) });

foreach (Project project in staffing.Projects)
{
    Console.WriteLine($"{project.Name} (seats: {project.Seats}): {string.Join(", ", plan.PartnersOfRight(project))}");
}

Console.WriteLine();
Console.WriteLine(plan);

Console.WriteLine();
Console.WriteLine("If consultants could divide their time, and each project judged a newcomer by its average seat:");
Console.WriteLine(await staffing.SolveAsync(new SolveOptions { Seats = SeatRule.Average, MutualOnly = true }));
