using Smc.Core;

namespace Smc.Solving.Rotas;

/// <summary>
/// The pairs that could block while each agent keeps a least sum, a little below the one that it has. In a large market
/// they are a small part of all pairs, so a move need look at no others.
/// </summary>
internal sealed class Threats
{
    // An agent may fall by this many slots' worth before the list is made again, or by less if the list would be too long.
    private const double MostSlotsOfFall = 2;
    private const double LeastSlotsOfFall = 0.25;
    private const int MostPairs = 1_000_000;

    private readonly int[] _edgesInRota;

    public Threats(Problem problem, Rota rota, Slot[] slots)
    {
        Market market = problem.Market;
        AreAll = market.PairCount <= 2 * rota.Graph.Pairs.Length;
        List<int> found;
        double fall = MostSlotsOfFall;
        do
        {
            LeastSums = [.. slots.Select((slot, agent) => AreAll ? 0 : LeastSum(rota, slot, agent, fall))];
            double[] content = [.. slots.Select((slot, agent) => LeastSums[agent] / slot.Need)];
            found = problem.Question.NeedsStability ? PotentialBlockingPairs.Of(market, content, problem.Deadline) : [];
            fall /= 2;
        }
        while (!AreAll && found.Count > MostPairs && fall >= LeastSlotsOfFall);

        int[] pairs = [.. found];
        Graph = new PairGraph(market, pairs);
        _edgesInRota = market.HasSeatsOnBothSides
            ? Array.ConvertAll(pairs, pair => Array.BinarySearch(rota.Graph.Pairs, pair))
            : [];
    }

    public PairGraph Graph { get; }

    public double[] LeastSums { get; }

    /// <summary>Whether every heavy pair is listed, so that the list never has to be made again.</summary>
    public bool AreAll { get; }

    /// <summary>Whether two agents with several seats are together in every period, so that they cannot block.</summary>
    public bool IsFullTime(Link threat, Rota rota) =>
        _edgesInRota.Length > 0 && _edgesInRota[threat.Edge] is >= 0 and int edge && rota.Counts[edge] == rota.Periods;

    private static double LeastSum(Rota rota, Slot slot, int agent, double fall)
    {
        double poorest = rota.Graph.Of(agent) is [.., Link last] ? Math.Min(slot.OldSum, rota.Compared(agent) * last.Value) : 0;
        return slot.OldSum - ((slot.OldSum - poorest) * Math.Min(1, fall / rota.Compared(agent)));
    }
}
