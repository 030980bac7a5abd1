namespace Smc.Solving.BranchAndCut;

/// <summary>
/// What the worst-off goals promise each agent's average seat. The cuts use it as they do a threshold, which matters with
/// periods: a fraction of a period could often meet the promise where no whole number can.
/// </summary>
internal sealed class GoalPromises
{
    /// <summary>The promises that hold for every answer that is better than <paramref name="best"/>.</summary>
    public GoalPromises(Question question, Candidate best)
    {
        Best = best;
        LeastSeats = new double[question.Market.AgentCount];
        if (question.Periods is not { } periods)
        {
            return;
        }

        Rational grain = question.Objective.GrainOf(question.Market, periods);
        Floor better = new(question.Objective, best.Value + grain, IsMaximum: false);
        foreach (Floor floor in question.Floors.Append(better))
        {
            Member[] members = (floor.Objective as LeastUtility)?.Members ?? [];
            IEnumerable<Member> averaging = members
                .Where(member => question.Market.Capacity(member.Agent) > 0 && !question.JudgesByWorstSeat(member.Agent));
            foreach (Member member in averaging)
            {
                Rational seat = ((floor.Least * member.Seats) - member.Pinned) / question.Market.Capacity(member.Agent);
                LeastSeats[member.Agent] = Math.Max(LeastSeats[member.Agent], Outward.Below(seat));
            }
        }
    }

    public Candidate Best { get; }

    public double[] LeastSeats { get; }
}
