using Samples;
using Smc;

const int Weeks = 12;

Instance<Placement.Intern, Placement.Team> instance = Placement.Instance;
Solution<Placement.Intern, Placement.Team> best = Placement.Solve();
Schedule<Placement.Intern, Placement.Team> rota = best.Matching.ToLottery().ToSchedule(Weeks);

Console.WriteLine($"A summer of {Weeks} weeks:");
foreach (IGrouping<Placement.Team, WeightedPair<Placement.Intern, Placement.Team>> team
    in rota.Matching.Pairs.GroupBy(pair => pair.Right))
{
    Console.WriteLine($"  {instance.RightName(team.Key)} (desks: {instance.RightCapacity(team.Key)})");
    foreach (WeightedPair<Placement.Intern, Placement.Team> pair in team)
    {
        Console.WriteLine($"    {instance.LeftName(pair.Left),-13} {pair.Weight * Weeks,2} of {Weeks} weeks");
    }
}

Console.WriteLine();
Console.WriteLine(best);
Console.WriteLine(
    rota.LeastEpsilon.IsZero
        ? "In whole weeks it is still stable."
        : $"In whole weeks it is stable to within {rota.LeastEpsilon:0.0%}.");

// The members are typed, so this stops compiling if the intern or the team leaves the file.
Console.WriteLine(
    $"Dara O'Neill's share of time in Payments: {best.Matching[Placement.Intern.DaraONeill, Placement.Team.Payments]}");
