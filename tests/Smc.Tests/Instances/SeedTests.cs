namespace Smc.Tests.Instances;

public class SeedTests
{
    [Theory]
    [InlineData(Method.LeftProposing, null, RandomFamily.Likert)]
    [InlineData(Method.RightProposing, null, RandomFamily.Likert)]
    [InlineData(Method.MaxWelfare, null, RandomFamily.Likert)]
    [InlineData(Method.BestIntegral, null, RandomFamily.Likert)]
    [InlineData(Method.Exact, null, RandomFamily.Likert)]
    [InlineData(Method.Exact, null, RandomFamily.Skewed)]
    [InlineData(Method.Exact, 4, RandomFamily.Skewed)]
    public void With_a_seed_nothing_depends_on_the_order_of_the_agents(Method method, int? periods, RandomFamily family)
    {
        Instance<string, string> given = Families.Random(family, 9, seed: 2);
        Instance<string, string> reversed = Instance.FromPairs(given.Pairs.Reverse().Select(pair => (pair.Left, pair.Right, pair.LeftValue, pair.RightValue)));

        Assert.All(Enumerable.Range(0, 4), seed => Assert.Equal(Everything(given, seed), Everything(reversed, seed)));

        string[] Everything(Instance<string, string> instance, long seed)
        {
            Solution<string, string> solution = instance.Solve(new SolveOptions { Method = method, Periods = periods, Seed = seed });
            Lottery<string, string> lottery = solution.Matching.ToLottery();
            Matching<string, string>[] all = [solution.Matching, lottery.Draw(7), .. lottery.ToSchedule(3).Periods, .. solution.Schedule?.Periods ?? []];
            return [.. all.Select(matching => string.Join(' ', matching.Pairs.Select(pair => pair.ToString()).Order()))];
        }
    }

    [Theory]
    [InlineData(Method.Exact)]
    [InlineData(Method.BestIntegral)]
    [InlineData(Method.LeftProposing)]
    public void Agents_who_are_alike_have_like_chances_even_with_one_name(Method method)
    {
        Instance<int, int> triplets = Instance.FromMatrices(new[,] { { 1 }, { 1 }, { 1 } }, new[,] { { 2, 2, 2 } })
            .WithNames(left => left == 0 ? "Ann" : "Bo", _ => "Lab");

        ILookup<int, int> wins = Enumerable.Range(0, 600)
            .ToLookup(seed => triplets.Solve(new SolveOptions { Method = method, Seed = seed }).Matching.Pairs.Single().Left);

        Assert.All(triplets.Left, left => Assert.InRange(wins[left].Count(), 160, 240));
    }

    [Fact]
    public void The_order_of_a_seed_can_be_repeated_with_sha256sum()
    {
        // Of the hashes of 5:left:Ann, 5:left:Bo and 5:left:Cy, the least is Bo's.
        Instance<string, string> instance = Instance.FromFunctions(["Ann", "Bo", "Cy"], ["Lab"], (string _, string _) => 1, (_, _) => 1);

        Assert.Equal("Bo", instance.Solve(new SolveOptions { Method = Method.LeftProposing, Seed = 5 }).Matching.Pairs.Single().Left);
    }
}
