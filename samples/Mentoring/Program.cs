using Samples;
using Smc;

Solution<Mentoring.Engineer, Mentoring.Mentor> shared = Mentoring.Solve();
Rational galeShapley = Rational.Max(WelfareOf(Method.LeftProposing), WelfareOf(Method.RightProposing));

Console.WriteLine("Who spends what share of their mentoring time with whom:");
foreach (Mentoring.Engineer engineer in Mentoring.Instance.Left)
{
    IEnumerable<string> shares = shared.Matching.Pairs.Where(pair => pair.Left == engineer).Select(pair => $"{pair.Weight} with {pair.Right}");
    Console.WriteLine($"  {engineer,-6} {string.Join(", ", shares.DefaultIfEmpty("no mentor this term"))}");
}

Console.WriteLine();
Console.WriteLine(shared);
Console.WriteLine($"Welfare when time is shared:  {shared.Welfare:0.##}");
Console.WriteLine($"Gale-Shapley, at its best:    {galeShapley:0.##}");
Console.WriteLine($"Gain:                         {((shared.Welfare / galeShapley) - 1):0.0%}");

static Rational WelfareOf(Method method) => Mentoring.Solve(new SolveOptions { Method = method }).Welfare;
