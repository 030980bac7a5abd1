using Samples;
using Smc;

// The best plan for the four quarters of a year that no engineer and mentor would both want to leave.
Solution<Mentoring.Engineer, Mentoring.Mentor> rota = Mentoring.Solve(SolveOptions.Rota(4));

Console.WriteLine(Row("Engineer", ["Q1", "Q2", "Q3", "Q4"]));
foreach (Mentoring.Engineer engineer in Mentoring.Instance.Left)
{
    IEnumerable<string> mentors = rota.Schedule!.Periods.Select(quarter =>
        quarter.Pairs.Where(pair => pair.Left == engineer).Select(pair => $"{pair.Right}").SingleOrDefault("-"));
    Console.WriteLine(Row($"{engineer}", mentors));
}

Console.WriteLine();
Console.WriteLine(rota.Summarize());
Console.WriteLine(rota.Explain(Mentoring.Engineer.Femi, Mentoring.Mentor.Keiko));

Rational whole = Mentoring.Solve(SolveOptions.WholePlacements).Welfare;
Console.WriteLine();
Console.WriteLine($"Welfare with one mentor all year: {whole}");
Console.WriteLine($"With this rota: {WithGain(rota.Welfare)}");
Console.WriteLine($"With any shares of time: {WithGain(Mentoring.Solve().Welfare)}");

string WithGain(Rational welfare) => $"{welfare:0.##}, a gain of {(welfare / whole) - 1:0.0%}";

static string Row(string name, IEnumerable<string> cells) =>
    string.Concat(cells.Prepend(name).Select(cell => $"{cell,-10}")).TrimEnd();
