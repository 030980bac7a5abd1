using Smc.Core;

namespace Smc.Tests.Instances;

/// <summary>The seat rule where none is stated. Each of these is a released default.</summary>
public class DefaultTests
{
    private static readonly int[] Agents = [0, 1];

    private static readonly Instance<int, int> Scores =
        Instance.FromFunctions(Agents, Agents, (int _, int _) => 1, (_, _) => 1).WithRightCapacities(_ => 2);

    private static readonly Instance<int, int> Ranks =
        Instance.FromRankings(Agents, Agents, _ => Agents, _ => Agents).WithRightCapacities(_ => 2);

    [Theory]
    [InlineData(Method.Exact, null, false, SeatRule.Average, SeatRule.Average)]
    [InlineData(Method.Exact, null, true, SeatRule.Average, SeatRule.Average)]
    [InlineData(Method.Exact, 2, false, SeatRule.Worst, SeatRule.Worst)]
    [InlineData(Method.BestIntegral, null, false, SeatRule.Worst, SeatRule.Average)]
    [InlineData(Method.BestIntegral, null, true, SeatRule.Worst, SeatRule.Worst)]
    public void A_solve_and_its_explanations(Method method, int? periods, bool hasRanks, SeatRule solved, SeatRule explained)
    {
        Instance<int, int> instance = hasRanks ? Ranks : Scores;
        SolveOptions options = new() { Method = method, Periods = periods };

        Assert.Equal(solved, instance.Solve(options).Seats);
        Assert.Equal(explained, QuestionRules.SeatsToExplainBy(options.Settings, instance.Market));
    }

    [Fact]
    public void A_check()
    {
        Assert.Equal(SeatRule.Average, QuestionRules.SeatsToCheckBy(null, Scores.Market));
        Assert.Equal(SeatRule.Worst, QuestionRules.SeatsToCheckBy(null, Ranks.Market));
        Assert.Equal(SeatRule.Average, QuestionRules.SeatsToCheckBy(SeatRule.Average, Ranks.Market));
        Assert.Equal(SeatRule.Worst, QuestionRules.SeatsToCheckBy(SeatRule.Average, Scores.WithLeftCapacities(_ => 2).Market));
    }
}
