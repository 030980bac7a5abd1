namespace Smc.Solving.BranchAndCut;

/// <summary>
/// The utility that the worst-off goals require of each agent's average seat. The stop-loss cuts require it at every level, so
/// that a high level cannot make up for a low one as it can in the goal's own row. With periods they gain more, because a
/// fraction of a period can often meet a requirement that no whole number of periods can.
/// </summary>
internal sealed class GoalRequirements
{
    /// <summary>Finds what every answer that is strictly better than <paramref name="best"/> must give.</summary>
    public GoalRequirements(Question question, Candidate best)
    {
        Best = best;
        SeatUtilities = new double[question.Market.AgentCount];

        // With periods every value is a multiple of the grain, so a better answer is better by at least that much.
        Rational grain = question.Periods is { } periods ? question.Objective.GrainOf(question.Market, periods) : 0;
        Floor improvement = new(question.Objective, best.Value + grain, IsMaximum: false);
        foreach (Floor floor in question.Floors.Append(improvement))
        {
            Member[] members = (floor.Objective as LeastUtility)?.Members ?? [];
            IEnumerable<Member> judgingByAverage = members
                .Where(member => question.Market.Capacity(member.Agent) > 0 && !question.JudgesByWorstSeat(member.Agent));
            foreach (Member member in judgingByAverage)
            {
                Rational perOpenSeat = ((floor.Least * member.Seats) - member.Pinned) / question.Market.Capacity(member.Agent);
                SeatUtilities[member.Agent] = Math.Max(SeatUtilities[member.Agent], Outward.Below(perOpenSeat));
            }
        }
    }

    /// <summary>The answer that these requirements were computed from.</summary>
    public Candidate Best { get; }

    /// <summary>For each agent, the least utility a seat, rounded down. It is 0 where nothing is required.</summary>
    public double[] SeatUtilities { get; }
}
