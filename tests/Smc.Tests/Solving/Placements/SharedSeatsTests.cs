using System.Globalization;

namespace Smc.Tests.Placements;

/// <summary>The polynomial methods with groups, and with seats on both sides.</summary>
public class SharedSeatsTests
{
    [Theory]
    [InlineData(Seating.Both)]
    [InlineData(Seating.Groups)]
    public void Gale_Shapley_is_stable_from_either_side(Seating seating) => Assert.All(Enumerable.Range(0, 600), seed =>
    {
        TinyMarket market = TinyMarket.Random(seed, seating);
        foreach (Method method in (Method[])[Method.LeftProposing, Method.RightProposing])
        {
            (int, int)[] pairs = market.PairsOf(market.ToInstance().Solve(new SolveOptions { Method = method }).Matching);

            Assert.True(market.IsFeasible(pairs) && market.IsStable(pairs, 0));
        }
    });

    [Theory]
    [InlineData(Seating.Both)]
    [InlineData(Seating.Groups)]
    public void The_assignment_has_the_most_welfare_and_a_bound_that_proves_it(Seating seating) =>
        Assert.All(Enumerable.Range(0, 90), seed =>
    {
        TinyMarket market = TinyMarket.Random(seed, seating);
        Rational most = market.Placements().Max(pairs => market.ValueOf(Goal.Welfare, pairs));
        Core.Market usable = market.ToInstance().Market.Usable(mutualOnly: false);

        Solving.Polynomial.Assignment best = Solving.Polynomial.Assignment.MaxWelfare(usable, Solving.Deadline.None);

        (int, int)[] pairs = [.. best.Pairs.Select(pair => (usable.LeftOf(pair), usable.Rights[pair]))];
        Assert.True(market.IsFeasible(pairs));
        Assert.InRange(best.Bound, most, market.ValueOf(Goal.Welfare, pairs) * (1 + new Rational(1, 1_000_000_000_000)));
    });

    [ReferenceTheory]
    [InlineData(Method.LeftProposing, 1)]
    [InlineData(Method.RightProposing, 2)]
    public void Gale_Shapley_with_groups_gives_another_tools_student_project_allocation(Method method, int column)
    {
        int[][] lines = [.. File.ReadLines(ReferenceData.PathOf("peers/spa-60.txt")).Select(line => Numbers(line.Split(' ')))];
        (int[][] students, int[][] projects, int[][] lecturers) = (lines[1..61], lines[61..91], lines[91..101]);
        Instance<int, int> instance = Instance.FromPairs(
                from student in students
                from project in student[1..]
                let ranking = lecturers[projects[project - 1][2] - 1]
                select (student[0], project, Worth(student[1..], project), Worth(ranking[2..], student[0])))
            .WithRightCapacities(project => projects[project - 1][1])
            .WithRightGroups(project => projects[project - 1][2], lecturer => lecturers[lecturer - 1][1]);
        IEnumerable<(int, int)> expected = File.ReadLines(ReferenceData.PathOf("peers/spa-60.expected.csv")).Skip(1)
            .Select(line => line.Split(','))
            .Where(cells => cells[column].Length > 0)
            .Select(cells => (Numbers([cells[0]])[0], Numbers([cells[column]])[0]));

        Matching<int, int> matching = instance.Solve(new SolveOptions { Method = method }).Matching;

        Assert.Equal(expected.Order(), matching.Pairs.Select(pair => (pair.Left, pair.Right)).Order());

        static Rational Worth(int[] ranking, int partner) => 100 - Array.IndexOf(ranking, partner);
    }

    private static int[] Numbers(string[] words) =>
        [.. words.Where(word => word.Length > 0).Select(word => int.Parse(word, CultureInfo.InvariantCulture))];
}
