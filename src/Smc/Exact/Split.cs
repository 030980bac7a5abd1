namespace Smc.Exact;

/// <summary>A division of a region by whether an agent's threshold reaches a key.</summary>
/// <param name="Agent">The agent.</param>
/// <param name="Key">The key.</param>
/// <param name="Share">The share with which it does in the relaxation, strictly between 0 and 1.</param>
/// <param name="Stake">The multipliers of the covers that this share helps to meet: a first guess at what the split decides.</param>
internal readonly record struct Split(int Agent, double Key, double Share, double Stake)
{
    private const double Whole = 1e-6;

    /// <summary>The splits that cut off the relaxation's weights: those at a key that tempts the agent.</summary>
    public static List<Split> Candidates(Relaxation relaxation, Region region, double[] content)
    {
        List<Split> splits = [];
        for (int agent = 0; agent < relaxation.Agents.Length; agent++)
        {
            RelaxedAgent parts = relaxation.Agents[agent];
            double below = 0;
            foreach (Level level in parts.Levels.Where(level => level.Value > Whole))
            {
                double share = parts.ShareFrom(level.Key);
                if (share < 1 - Whole && level.Key > content[agent] && region.Straddles(agent, level.Key))
                {
                    double stake = parts.Covers.Where(cover => cover.Key > below && cover.Key <= level.Key).Sum(cover => cover.Cover.Value);
                    splits.Add(new Split(agent, level.Key, share, stake));
                }

                below = level.Key;
            }
        }

        return splits;
    }

    /// <summary>One side of the split, as a new region.</summary>
    public Region Side(Region region, bool up) => up ? region.Copy().AtLeast(Agent, Key) : region.Copy().Below(Agent, Key);

    /// <summary>How far the share must move to reach a side.</summary>
    public double Distance(bool up) => up ? 1 - Share : Share;
}
