using Smc.Backend;
using Smc.Core;
using Smc.Solving;

namespace Smc.Certification;

/// <summary>
/// OPT-Thresh for thresholds that keep changing, and the way from any search's thresholds to exact weights. A threshold is
/// the key of a valuation: the agent is promised 1 − ε times that much for each seat.
/// </summary>
/// <remarks>A cautious program asks a little more than its thresholds (see <see cref="Caution"/>): it finds matchings, but proves nothing.</remarks>
internal sealed class ThresholdProgram(
    Market market, Rational epsilon, Magnitudes units, IBackend backend, Deadline deadline, bool isCautious = false)
    : IDisposable
{
    // Enough to mend every agent of a small market. In a large one a pivot takes seconds, and few are ever needed.
    private readonly int _repairPivots = Math.Max(10, 4_000 / Math.Max(1, market.AgentCount));

    private readonly WelfareProgram _program = new(market, units, backend, deadline);
    private readonly double[] _thresholds = new double[market.AgentCount];
    private readonly Dictionary<int, int> _demandOf = [];

    public IEnumerable<int> Pairs => _program.Pairs;

    public void AddPairs(IEnumerable<int> pairs) => _program.AddPairs(pairs);

    /// <inheritdoc cref="WelfareProgram.Step"/>
    public WelfarePoint? Step(double[] thresholds) => With(thresholds).Step();

    /// <summary>Exact weights that meet the thresholds and are optimal to the back end's tolerance, if it leads to any.</summary>
    public Weights? Recover(double[] thresholds) => With(thresholds).Solve() is { Short.Count: 0 }
        ? new ExactSimplex(market, _program.Demands, _program.Pairs.Order(), deadline).Repair(_program.Vertex(), _repairPivots)
        : null;

    /// <summary>The exact optimum, even if the back end fails, with the agents whose thresholds bind. It prices every pair in rationals.</summary>
    public ExactAnswer Prove(double[] thresholds)
    {
        Vertex start = With(thresholds).Solve() is null ? Vertex.Origin : _program.Vertex();
        ExactAnswer answer = new ExactSimplex(market, _program.Demands, Enumerable.Range(0, market.PairCount), deadline).Optimise(start);
        return answer with { Binding = AgentsOf(answer.Binding) };
    }

    public void Dispose() => _program.Dispose();

    private int[] AgentsOf(int[] demands) => [.. demands.Select(demand => _program.Demands[demand].Terms[0].Agent)];

    private WelfareProgram With(double[] thresholds)
    {
        for (int agent = 0; agent < thresholds.Length; agent++)
        {
            if (thresholds[agent] != _thresholds[agent])
            {
                Set(agent, _thresholds[agent] = thresholds[agent]);
            }
        }

        return _program;
    }

    private void Set(int agent, double key)
    {
        Demand demand = Demand.Threshold(market, agent, key, epsilon, isCautious);
        if (_demandOf.TryGetValue(agent, out int existing))
        {
            _program.Replace(existing, demand);
        }
        else
        {
            _demandOf.Add(agent, _program.Add(demand));
        }
    }
}
