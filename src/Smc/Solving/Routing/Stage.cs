using System.Diagnostics;

namespace Smc.Solving.Routing;

/// <summary>The minimums or one goal of a <see cref="GoalSequence"/>, with what is known of it in the open market.</summary>
/// <remarks>
/// Invariant. <see cref="Bound"/> holds for every answer that is as good as the sequence's matching for each earlier stage. It
/// was proven for the answers that keep certain floors, so it stays true for as long as that matching keeps them too.
/// </remarks>
internal sealed class Stage
{
    private readonly Request _request;
    private readonly Rational _firstBound;

    // The values of the earlier stages under which the bound was proven.
    private Rational[] _floors = [];

    // The value with which a search under those floors ran to its end, or null if none has.
    private Rational? _finalValue;

    public Stage(Goal? goal, Request request)
    {
        MarketView view = request.View;
        _request = request;
        Goal = goal;
        Entire = goal is { } named ? Objective.Of(named, view.Entire) : new MinimumsMet();
        Open = view.ToOpen(Entire);
        _firstBound = FirstBound.Of(Open, view.Open);
        Bound = _firstBound;
    }

    /// <summary>The goal, or null for the minimums.</summary>
    public Goal? Goal { get; }

    /// <summary>The objective in the entire market.</summary>
    public Objective Entire { get; }

    /// <summary>The objective in the open market.</summary>
    public Objective Open { get; }

    /// <summary>The value of the sequence's matching for <see cref="Open"/>.</summary>
    public Rational Value { get; private set; }

    public Rational Bound { get; private set; }

    public BoundKind Kind { get; private set; }

    /// <summary>Whether the stage has had its first turn.</summary>
    public bool HasBegun { get; private set; }

    public bool IsProven => _request.IsWithinGap(Value, Bound);

    /// <summary>Whether more time could help. A search that has run to its end without a proof would only do so again.</summary>
    public bool NeedsSearch => !HasBegun || !(IsSettledBy(Value, Bound) || Value >= _finalValue);

    /// <summary>The floor that the later stages must keep.</summary>
    public Floor Floor => new(Open, Value, IsMaximum: Value == Bound);

    /// <summary>
    /// Whether a value and a bound make a search needless. The half-stable method promises the welfare of every stable matching
    /// with no gap, so only a value that equals the bound excuses it.
    /// </summary>
    public bool IsSettledBy(Rational value, Rational bound) =>
        _request.Method == Method.HalfStable ? value == bound : _request.IsWithinGap(value, bound);

    /// <summary>Notes that a search starts under these floors, from the present bound.</summary>
    public void Begin(IEnumerable<Floor> floors)
    {
        Debug.Assert(Kind == BoundKind.Rigorous, "An incumbent takes the bound that it starts from to be rigorous.");
        HasBegun = true;
        _floors = [.. floors.Select(floor => floor.Least)];
        _finalValue = null;
    }

    /// <summary>Takes over the bound of the search that has begun.</summary>
    public void TakeBound(BoundedMatching state)
    {
        Bound = state.Bound;
        Kind = state.Kind;
    }

    /// <summary>Notes that the search ran to its end, and with what value.</summary>
    public void Finish(Rational value) => _finalValue = value;

    /// <summary>Takes in a new matching, and forgets what was proven under any floor that it does not keep.</summary>
    /// <param name="value">Its value for this stage.</param>
    /// <param name="earlier">Its values for the earlier stages.</param>
    public void Update(Rational value, IEnumerable<Rational> earlier)
    {
        Value = value;
        if (_floors.Zip(earlier, (floor, reached) => reached < floor).Contains(true))
        {
            _floors = [];
            _finalValue = null;
            Bound = _firstBound;
            Kind = BoundKind.Rigorous;
        }
    }
}
