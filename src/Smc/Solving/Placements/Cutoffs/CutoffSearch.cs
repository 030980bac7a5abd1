using Smc.Solving.Placements.Strict;
using Smc.Solving.Polynomial;

namespace Smc.Solving.Placements.Cutoffs;

/// <summary>
/// Simulated annealing on the cutoffs. The least score that a move must keep is drawn before the move, so the flow's prices
/// refuse most moves long before their repair is done. Its methods are iterators that pause after each move.
/// </summary>
internal sealed class CutoffSearch(Target target, Choices choices, Scorecard card, ulong seed, Deadline deadline)
{
    private const double ShareOfMovesDown = 0.65;
    private const double ShareOfMovesThatMend = 0.1;

    // The longest move, as a part of a holder's choices.
    private const double Jump = 0.1;

    // A change of the score by less than this part of the spread is rounding.
    private const double Rounding = 1e-7;
    private const double Stiffening = 1.3;
    private const double MostStiffening = 1000;
    private const int TriesPerUnmetDemand = 60;

    private readonly Holders _holders = target.Ladders.Holders;
    private readonly CutoffFlow _flow = new(target, choices, deadline);
    private readonly SplitMix _random = new(seed);
    private readonly List<int> _tempted = [];
    private readonly Tariff _tariff = new(target, choices);
    private double _bestScore;
    private (double Value, int[]? Pairs) _found = (double.NegativeInfinity, null);
    private long _ownWork;

    public long Work => _flow.Work + _ownWork;

    /// <summary>Offers the best placement that it has found since the last time, if that is an improvement.</summary>
    public void Publish()
    {
        if (_found.Pairs is { } pairs && _found.Value > card.Standard.Value)
        {
            card.Offer(pairs);
        }

        _found = (double.NegativeInfinity, null);
    }

    /// <summary>Starts a pass from these cutoffs.</summary>
    public void Restart(int[] cutoffs)
    {
        _tariff.Adjust();
        _flow.Reset(cutoffs, target.Blend(_tariff.Prices), _tariff.Penalty);
        _bestScore = double.NegativeInfinity;
        Record();
    }

    /// <summary>Tries these cutoffs, at little cost if they are near the last ones.</summary>
    public void Try(int[] cutoffs)
    {
        for (int holder = 0; holder < cutoffs.Length; holder++)
        {
            _flow.Choose(holder, choices.Nearest(holder, cutoffs[holder]));
        }

        _flow.Settle();
        _bestScore = double.NegativeInfinity;
        Record();
    }

    /// <summary>
    /// For single seats: breaks ties by each pair's priority, and returns the best matching that is stable then. That can move
    /// many agents at once, where the moves of single cutoffs would all have to be made together.
    /// </summary>
    public int[] BreakTies(double[] priorities)
    {
        StrictLists lists = new(target.Ladders, choices.Possible, priorities);
        int[] pairs = Rotations.Solve(target.Ladders, lists, target.Blend(_tariff.Prices).Weights, deadline).Pairs;
        _ownWork += 10L * target.Ladders.Rungs.Length;
        Keep(pairs);
        return pairs;
    }

    /// <summary>Cools from one temperature to another, each a multiple of the weights' spread.</summary>
    public IEnumerable<Pause> Anneal(long moves, double hot, double cold)
    {
        (double temperature, double cooling) = (hot * choices.Spread, Math.Pow(cold / hot, 1.0 / moves));
        for (long move = 0; move < moves && choices.Movable.Length > 0; move++, temperature *= cooling)
        {
            if (_flow.Unmet.Count > 0 && _random.Fraction() < ShareOfMovesThatMend)
            {
                Mend(_flow.Unmet[_random.Below(_flow.Unmet.Count)]);
            }
            else
            {
                Shift(choices.Movable[_random.Below(choices.Movable.Length)], isDown: _random.Fraction() < ShareOfMovesDown);
            }

            Judge(temperature);
            yield return default;
        }

        _tariff.UnmetShare = (double)_flow.Unmet.Count / Math.Max(1, choices.Movable.Length);
    }

    /// <summary>Works on the unmet demands alone, and makes each dearer for as long as it resists.</summary>
    public IEnumerable<Pause> MeetDemands()
    {
        for (long tries = TriesPerUnmetDemand * (_flow.Unmet.Count + 2L); tries > 0 && _flow.Unmet.Count > 0; tries--)
        {
            int holder = _flow.Unmet[_random.Below(_flow.Unmet.Count)];
            Mend(holder);
            if (!Judge(temperature: 0))
            {
                _flow.Stiffen(holder, Stiffening, most: MostStiffening * _tariff.Penalty);
                _flow.Settle();
                Record();
            }

            yield return default;
        }
    }

    private bool Judge(double temperature)
    {
        // Moves that change nothing but for rounding must pass, or the search could not cross a plateau.
        double allowance = (Rounding * choices.Spread) - (temperature * Math.Log(1 - _random.Fraction()));
        bool isKept = _flow.Settle(floor: _flow.Score - allowance);
        _ownWork += 50;
        if (isKept)
        {
            Record();
        }

        return isKept;
    }

    private void Record()
    {
        if (_flow.Unmet.Count > 0 || _flow.Score <= _bestScore + (Rounding * choices.Spread))
        {
            return;
        }

        _bestScore = _flow.Score;
        if (target.Requirements.Count == 0 && _bestScore < card.Standard.Value - choices.Spread)
        {
            return;
        }

        Keep(_flow.Matched());
    }

    private void Keep(int[] pairs)
    {
        (double value, int[] missed) = target.Assess(pairs);
        _tariff.Missed = missed;
        _ownWork += (4 * pairs.Length) + target.Requirements.Sum(row => row.Pairs.Length);
        _found = missed.Length == 0 && value > _found.Value ? (value, pairs) : _found;
    }

    /// <summary>Moves a cutoff by a number of choices whose logarithm is uniform, so that most steps are short.</summary>
    private void Shift(int holder, bool isDown)
    {
        int[] cutoffs = choices.Cutoffs[holder];
        int place = choices.PlaceOf(holder, _flow.ChosenFor(holder));
        int length = (int)Math.Pow(2 + (Jump * cutoffs.Length), _random.Fraction());
        bool goesDown = place == cutoffs.Length - 1 || (isDown && place > 0);
        _flow.Choose(holder, cutoffs[Math.Clamp(goesDown ? place - length : place + length, 0, cutoffs.Length - 1)]);
    }

    /// <summary>
    /// Lets a holder that tempts an agent refuse it, asks less of the holder itself, or frees a partner of its.
    /// </summary>
    private void Mend(int holder)
    {
        Ladders ladders = target.Ladders;
        _tempted.Clear();
        if (_holders.IsNarrow(holder))
        {
            _flow.ListTempted(holder, _tempted);
        }

        bool canRelent = _flow.ChosenFor(holder) > choices.Cutoffs[holder][0];
        if (_tempted.Count > 0 && _random.Below(3) > 0)
        {
            Rung rung = ladders.Rungs[_tempted[_random.Below(_tempted.Count)]];
            _flow.Choose(rung.Holder, choices.Nearest(rung.Holder, rung.Need));
        }
        else if (canRelent && _random.Below(3) > 0)
        {
            Shift(holder, isDown: true);
        }
        else if (_holders.Degrees[holder] > 0)
        {
            Rung rung = ladders.Rungs[ladders.First[holder] + _random.Below(_holders.Degrees[holder])];
            Shift(ladders.Rungs[rung.Next].Holder, isDown: _random.Below(2) == 0);
        }
    }
}
