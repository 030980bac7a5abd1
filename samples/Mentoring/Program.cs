using Samples;
using Smc;

// The best plan for the four quarters of a year from which no engineer and mentor would both want to leave.
Solution<Mentoring.Engineer, Mentoring.Mentor> rota = Mentoring.Solve(new SolveOptions { Periods = 4 });

Console.WriteLine(Row("Engineer", ["Q1", "Q2", "Q3", "Q4"]));
foreach (Mentoring.Engineer engineer in Mentoring.Instance.Left)
{
    Console.WriteLine(Row($"{engineer}", rota.Schedule!.Periods.Select(quarter =>
        quarter.Pairs.Where(pair => pair.Left == engineer).Select(pair => $"{pair.Right}").SingleOrDefault("-"))));
}

SolutionSummary summary = rota.Summarize();
Console.WriteLine();
Console.WriteLine($"{summary.Matching}. By Gale-Shapley, {summary.GaleShapley}.");
Console.WriteLine(rota.Guarantee);
Console.WriteLine(rota.Explain(Mentoring.Engineer.Elif, Mentoring.Mentor.Mira));

Rational whole = Mentoring.Solve(new SolveOptions { Method = Method.BestIntegral }).Welfare;
Rational anyShares = Mentoring.Solve().Welfare;
Console.WriteLine();
Console.WriteLine($"Welfare with one mentor all year:  {whole}");
Console.WriteLine($"With this rota:                    {rota.Welfare}, a gain of {(rota.Welfare / whole) - 1:0.0%}");
Console.WriteLine($"With any shares of time:           {anyShares:0.##}, a gain of {(anyShares / whole) - 1:0.0%}");

static string Row(string name, IEnumerable<string> cells) => string.Concat(cells.Prepend(name).Select(cell => $"{cell,-10}")).TrimEnd();
