using System.Numerics;
using Smc.Results.Lotteries;
using Smc.Solving;
using Smc.Solving.Backend;

namespace Smc.Theory.Ordinal;

/// <summary>
/// Packs as much of stable integral matchings under a set of linked weights as will fit, by column generation. The set is
/// ex-post stable exactly when the total reaches 1. The packing is exact, and the back end only finds the cheapest matching.
/// </summary>
/// <remarks>
/// An <em>option</em> is one of the pairs, or being alone for an agent with time to spare.
/// A matching gives each agent one option.
/// </remarks>
internal sealed class StablePacking
{
    // Relative to the sum of the prices, and ten times what the back end allows itself.
    private const double Tolerance = 1e-5;

    private readonly LinkedWeights _linked;
    private readonly List<Rational> _room;

    // A stable matching takes from 1 to Upper of each row's options.
    private readonly List<(double Upper, int[] Options)> _rows = [];

    public StablePacking(LinkedWeights linked)
    {
        _linked = linked;
        _room = [.. linked.Pairs.Select(pair => pair.Weight)];
        ILookup<int, int> pairsOf = linked.Pairs
            .SelectMany((pair, option) => linked.AgentsOf(pair.Left, pair.Right).Select(agent => (agent, option)))
            .ToLookup(item => item.agent, item => item.option);
        foreach (IGrouping<int, int> options in pairsOf)
        {
            Rational spare = options.Aggregate(Rational.One, (rest, option) => rest - _room[option]);
            int[] alone = spare.IsZero ? [] : [_room.Count];
            _room.AddRange(alone.Select(_ => spare));
            _rows.Add((1, [.. options, .. alone]));
        }

        // An inequality that the weights meet exactly must be met exactly by every matching in their lottery.
        _rows.AddRange(linked.PotentialBlockingPairs.Select(potential => (
            potential.Slack.IsZero ? 1 : double.PositiveInfinity,
            linked.AgentsOf(potential.Left, potential.Right)
                .SelectMany(agent => pairsOf[agent]
                    .Where(option => linked.Covers(agent, linked.Pairs[option].Left, linked.Pairs[option].Right, potential)))
                .Distinct()
                .ToArray())));
    }

    /// <summary>
    /// Whether the set is ex-post stable, or null if the back end could not settle it,
    /// and if it is, the lottery's spells.
    /// </summary>
    public (bool? IsStable, List<Spell> Spells) Solve(IBackend backend, Deadline deadline)
    {
        PackingSimplex simplex = new(_room);
        while (simplex.Total < 1)
        {
            ProgramResult cheapest = Cheapest(simplex.Prices, backend, deadline);
            if (cheapest.Status == ProgramStatus.Infeasible
                || (cheapest.HasSolution && Separates(simplex, leastCost: -cheapest.Bound)))
            {
                return (false, []);
            }

            int[] column = [.. Enumerable.Range(0, cheapest.Values.Length).Where(option => cheapest.Values[option] > 0.5)];
            if (!IsStableMatching([.. column]))
            {
                return (null, []);
            }

            if (!simplex.TryEnter(column))
            {
                return (null, []);
            }
        }

        List<Spell> spells = [];
        Rational now = 0;
        foreach ((int[] column, Rational amount) in simplex.Packing)
        {
            Rational from = now;
            now += amount;
            spells.AddRange(column
                .Where(option => option < _linked.Pairs.Count)
                .Select(option => new Spell(_linked.Pairs[option].Left, _linked.Pairs[option].Right, from, now)));
        }

        return (true, spells);
    }

    /// <summary>
    /// Whether every stable matching costs more at these prices than the weights do, so that they cannot be an average of such
    /// matchings. Costs are whole multiples of one step, which settles weights that miss by less than any tolerance.
    /// </summary>
    private static bool Separates(PackingSimplex simplex, double leastCost)
    {
        BigInteger steps = simplex.Prices
            .Aggregate(BigInteger.One, (multiple, price) => multiple * (price * multiple).Denominator);
        double margin = Tolerance * (1 + simplex.Prices.Sum(price => price.ToDouble()));
        return leastCost - margin > new Rational((simplex.Total * steps).Floor(), steps).ToDouble();
    }

    private bool IsStableMatching(HashSet<int> chosen) =>
        _rows.TrueForAll(row => row.Options.Count(chosen.Contains) is >= 1 and int count && count <= row.Upper);

    private ProgramResult Cheapest(IReadOnlyList<Rational> prices, IBackend backend, Deadline deadline)
    {
        using IProgram program = backend.CreateMixed(relativeGap: 1e-9);
        foreach (Rational price in prices)
        {
            program.AddVariable(-price.ToDouble(), 1, isInteger: true);
        }

        foreach ((double upper, int[] options) in _rows)
        {
            deadline.ThrowIfPassed();
            program.AddRow(1, upper, options.Select(option => (option, 1.0)));
        }

        return program.Solve(deadline);
    }
}
