using Smc.Core;

namespace Smc.Solving.Rotas;

/// <summary>
/// The potential blocking pairs of a rota: those that could block while each agent keeps its <em>least sum</em>, which is a
/// little below its present compared sum (see <see cref="Rota"/>). In a large market they are a small part of all pairs, and
/// a move that keeps the least sums need check no others.
/// </summary>
internal sealed class PotentialBlockingGraph
{
    // A least sum allows for the loss of this many slots. The allowance is halved while more than MostPairs would be listed.
    private const double MostSlotsLost = 2;
    private const double FewestSlotsLost = 0.25;
    private const int MostPairs = 1_000_000;

    // For each pair, its edge in the rota's graph, or a negative number. It is empty unless both sides have seats.
    private readonly int[] _edgesInRota;

    public PotentialBlockingGraph(Problem problem, Rota rota, FreedSlot[] slots)
    {
        Market market = problem.Market;
        IsComplete = market.PairCount <= 2 * rota.Graph.Pairs.Length;
        List<int> found;
        double slotsLost = MostSlotsLost;
        do
        {
            LeastSums = [.. slots.Select((slot, agent) => IsComplete ? 0 : LeastSum(rota, slot, agent, slotsLost))];

            // For each agent, the highest valuation that it would decline at its least sum.
            double[] declined = [.. slots.Select((slot, agent) => LeastSums[agent] / slot.SumPerValue)];
            found = problem.Question.NeedsStability ? PotentialBlockingPairs.Of(market, declined, problem.Deadline) : [];
            slotsLost /= 2;
        }
        while (!IsComplete && found.Count > MostPairs && slotsLost >= FewestSlotsLost);

        int[] pairs = [.. found];
        Graph = new PairGraph(market, pairs);
        _edgesInRota = market.HasSeatsOnBothSides
            ? Array.ConvertAll(pairs, pair => Array.BinarySearch(rota.Graph.Pairs, pair))
            : [];
    }

    public PairGraph Graph { get; }

    /// <summary>For each agent, the compared sum that it must keep for the list to stay valid.</summary>
    public double[] LeastSums { get; }

    /// <summary>
    /// Whether the market is so small that all least sums are 0. Every pair that could ever block is then listed, and the
    /// list never has to be made again.
    /// </summary>
    public bool IsComplete { get; }

    /// <summary>Whether two agents with several seats are together in every period, so that they cannot block.</summary>
    public bool IsFullTime(HalfEdge pair, Rota rota) =>
        _edgesInRota.Length > 0 && _edgesInRota[pair.Edge] is >= 0 and int edge && rota.Counts[edge] == rota.Periods;

    /// <summary>
    /// An agent's compared sum if this many of its average slots went to its least valued partner in the rota's graph.
    /// </summary>
    private static double LeastSum(Rota rota, FreedSlot slot, int agent, double slotsLost)
    {
        double compared = rota.ComparedSlots(agent);
        double worstSum = rota.Graph.Of(agent) is [.., HalfEdge worst] ? Math.Min(slot.OldSum, compared * worst.Value) : 0;
        return slot.OldSum - ((slot.OldSum - worstSum) * Math.Min(1, slotsLost / compared));
    }
}
