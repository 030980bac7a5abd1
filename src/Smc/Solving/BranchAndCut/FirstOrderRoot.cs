using Smc.Core;
using Smc.Solving.Backend;
using Smc.Solving.Polynomial;

namespace Smc.Solving.BranchAndCut;

/// <summary>
/// The root relaxation of a large market on a <see cref="FirstOrderProgram"/>, started from the assignment and its prices.
/// It gives a good bound long before the simplex method could, and tells that method which rows and columns it will need.
/// </summary>
internal sealed class FirstOrderRoot : IBackend, IDisposable
{
    // It ends once this many rounds have together closed less than this part of what all rounds have.
    private const int Patience = 3;
    private const double WorthwhileGain = 0.01;

    // The bound stands still while the first rows and columns arrive.
    private const int FewestRounds = 10;

    // A dive leaves alone the covers that one agent all but meets, and decides this share of the others in each round.
    private const double Decided = 0.95;
    private const double SharePerRound = 0.3;
    private const int FewestPerRound = 5;
    private const int MostDiveRounds = 40;

    // After this part of the time that was left it decides all covers at once, so that the guide can still be used.
    private const double DiveTime = 0.4;

    private readonly FirstOrderProgram _program = new();
    private readonly Incumbent _incumbent;
    private readonly SearchThread _thread;

    public FirstOrderRoot(Problem problem, Incumbent incumbent, Candidate best, Assignment assignment, int[] columns)
    {
        _incumbent = incumbent;
        _thread = new SearchThread(problem with { Backend = this }, best, incumbent);
        Relaxation.Add(columns, covers: [], cuts: []);
        foreach (int pair in assignment.Pairs)
        {
            _program.Suggest(Relaxation.AddColumn(pair).Index, 1);
        }

        for (int agent = 0; agent < problem.Market.AgentCount && problem.Question.Objective == Total.Welfare; agent++)
        {
            _program.SuggestDual(agent, assignment.Prices[agent] / Relaxation.Matchings.Goals.Unit);
        }
    }

    public Relaxation Relaxation => _thread.Relaxation;

    /// <summary>A bound on what its cuts have left out.</summary>
    public double Discarded => _thread.Discarded;

    /// <summary>Tightens the incumbent's bound until that stalls.</summary>
    public void Run(double bound)
    {
        Region everything = new(_thread.Problem);
        List<double> bounds = [bound];
        for (bool hasStalled = false; !hasStalled && bounds[^1] > _thread.Cutoff;)
        {
            bounds.Add(Math.Min(bounds[^1], _thread.Evaluate(everything, narrows: false)!.Bound));
            _incumbent.Tighten(Math.Max(bounds[^1], _thread.Discarded));
            hasStalled = bounds.Count > FewestRounds
                && bounds[^(Patience + 1)] - bounds[^1] <= WorthwhileGain * (bound - bounds[^1]);
        }
    }

    /// <summary>
    /// Rounds the solved root to a guide: it gives the least doubtful of the shared covers to one agent each, solves again, and
    /// repeats. The guide comes with the thresholds that its covers need. Nothing here is exact.
    /// </summary>
    public Guide Dive()
    {
        Region region = new(_thread.Problem);
        Deadline share = _thread.Problem.Deadline.Share(DiveTime);
        for (int round = 0; round < MostDiveRounds && !share.HasPassed; round++)
        {
            (int Agent, Key Key, double Share)[] shared =
                [.. Claims(region).Where(claim => claim.Share < Decided).OrderByDescending(claim => claim.Share)];
            if (shared.Length == 0)
            {
                break;
            }

            foreach ((int agent, Key key, _) in shared.Take(FewestPerRound + (int)(SharePerRound * shared.Length)))
            {
                region.AtLeast(agent, key);
            }

            _thread.Evaluate(region, narrows: false);
        }

        foreach ((int agent, Key key, _) in Claims(region).ToArray())
        {
            region.AtLeast(agent, key);
        }

        return Guide.Trusting(_thread.Problem, Relaxation, trust: 0.5) with { Thresholds = region.Floors };
    }

    public void Dispose() => _thread.Dispose();

    IProgram IBackend.CreateRelaxation() => _program;

    IProgram IBackend.CreateLinear() => throw new NotSupportedException();

    IProgram IBackend.CreateMixed(double relativeGap) => throw new NotSupportedException();

    /// <summary>For each cover that the region's floors do not meet, the agent who meets more of it, and by what share.</summary>
    private IEnumerable<(int Agent, Key Key, double Share)> Claims(Region region)
    {
        Market market = _thread.Problem.Market;
        foreach (Cover cover in Relaxation.Covers.Where(cover => !market.BothHaveSeats(cover.Left, cover.Right)))
        {
            (Key leftKey, Key rightKey) = (market.LeftKeys[cover.Pair], market.RightKeys[cover.Pair]);
            if (region.Floors[cover.Left] < leftKey && region.Floors[cover.Right] < rightKey)
            {
                double left = Relaxation.Agents[cover.Left].ShareFrom(leftKey);
                double right = Relaxation.Agents[cover.Right].ShareFrom(rightKey);
                yield return left >= right ? (cover.Left, leftKey, left) : (cover.Right, rightKey, right);
            }
        }
    }
}
