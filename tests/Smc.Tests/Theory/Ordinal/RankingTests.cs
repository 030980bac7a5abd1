namespace Smc.Tests.Ordinal;

public class RankingTests
{
    [Fact]
    public void Position_i_of_n_is_worth_n_plus_1_minus_i()
    {
        Instance<char, int> instance = Instance.FromRankings<char, int>("ab", [1, 2, 3], left =>
            left == 'a' ? [3, 1, 2] : [2], right => right == 1 ? "ba" : "");

        Assert.Equal([new('a', 1, 2, 1), new('a', 2, 1, 0), new('a', 3, 3, 0), new('b', 1, 0, 2), new ValuedPair<char, int>('b', 2, 3, 0)], instance.Pairs);
    }

    [Theory]
    [InlineData("xyx", "The ranking by 'a' lists 'x' twice.")]
    [InlineData("xq", "The ranking by 'a' is not valid at position 2: 'q' is not one of the right agents.")]
    [InlineData(null, "The ranking by 'a' is null.")]
    public void A_bad_list_names_its_owner(string? ranking, string message) => Assert.StartsWith(
        message, Assert.Throws<ArgumentException>(() => Instance.FromRankings<char, char>("a", "xy", _ => ranking!, _ => "a")).Message,
            StringComparison.Ordinal);
}
