namespace Smc.Tests.Instances;

public class OutputsAsInputsTests
{
    private static readonly Instance<string, string> Market =
        Instance.FromPairs<string, string>([("a", "x", 1, 2), ("a", "y", 3, 0), ("b", "y", new Rational(1, 3), 4)]);

    [Fact]
    public void Pairs_make_a_matching_and_an_instance_again()
    {
        Matching<string, string> matching = Market.CreateMatching([("a", "x", new Rational(1, 3)), ("b", "y", 1)]);
        IEnumerable<ValuedPair<string, string>> mutual = Market.Pairs.Where(pair => pair.RightValue > 0);

        Assert.Equal(matching.Pairs, Market.CreateMatching(matching.Pairs).Pairs);
        Assert.Equal(mutual, Instance.FromPairs(mutual).Pairs);
        Assert.Equal("2 × 2 agents, 1 pairs", Instance.FromPairs(Market.Left, Market.Right, mutual.Take(1)).ToString());
        Assert.Throws<OperationCanceledException>(() => Instance.FromPairs(mutual, new CancellationToken(canceled: true)));
    }

    [Fact]
    public void Calls_that_fit_both_tuples_and_pairs_still_compile()
    {
        Assert.Empty(Market.CreateMatching([]).Pairs);
        Assert.Single(Market.CreateMatching([new("a", "x", 1)]).Pairs);
        Assert.Empty(Instance.FromPairs<int, int>([]).Pairs);
        Assert.Empty(Instance.FromPairs(Market.Left, Market.Right, []).Pairs);
        Assert.Single(Instance.FromPairs(Market.Left, Market.Right, [new("a", "x", 1, 2)]).Pairs);
        Assert.Throws<ArgumentNullException>(() => Instance.FromPairs<int, int>(null!));
    }
}
