using Samples;
using Smc;

const int Weeks = 12;

Instance<Placement.Intern, Placement.Team> instance = Placement.Instance;
Solution<Placement.Intern, Placement.Team> rota = Placement.Solve(SolveOptions.Rota(Weeks));

Console.WriteLine($"A summer of {Weeks} weeks:");
foreach (Placement.Team team in instance.Right)
{
    Console.WriteLine($"  {instance.RightName(team)} (desks: {instance.RightCapacity(team)})");
    foreach (Placement.Intern intern in rota.PartnersOfRight(team))
    {
        Console.WriteLine($"    {instance.LeftName(intern),-13} {rota.Matching[intern, team] * Weeks,2} of {Weeks} weeks");
    }
}

Console.WriteLine();
Console.WriteLine(rota);

// The members are typed, so this stops compiling if the intern or the team leaves the file.
Console.WriteLine(
    $"Dara O'Neill's share of time in Payments: {rota.Matching[Placement.Intern.DaraONeill, Placement.Team.Payments]}");

// In the rota above, a team compares a newcomer with its worst desk. The average desk is a weaker test, which allows more
// welfare but can leave an intern with a justified complaint.
Console.WriteLine();
Console.WriteLine("If each team judged a newcomer by its average desk:");
Console.WriteLine(Placement.Solve(SolveOptions.Rota(Weeks) with { Seats = SeatRule.Average }));
