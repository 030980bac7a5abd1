using Smc.Core;
using Smc.Reports.Formats;
using Smc.Results.Explanations;

namespace Smc.Reports.Outcomes;

/// <summary>The note that a result may rest on places having one seat only because nobody gave a number.</summary>
/// <param name="matching">The result.</param>
/// <param name="people">Its side whose agents are placed.</param>
internal sealed class AssumedSeats(Matching<string, string> matching, Side people)
{
    private const int MostPlacesNamed = 5;

    private readonly Side _places = people.Other;
    private readonly Agents<string> _agents = matching.Instance.AgentsOf(people.Other.Which);

    /// <summary>The note, or null if nothing suggests that more seats would have changed the result.</summary>
    public string? Note => MayHaveMattered() ? $"{Assumption()} {Remedy()}" : null;

    private IEnumerable<int> Assumed => Enumerable.Range(0, _agents.Count).Where(IsAssumed);

    /// <summary>
    /// Whether someone is unplaced, or is placed part time among too few seats. With seats for all, free time is a choice.
    /// </summary>
    private bool SomeoneLacksASeat => people.Summary.Unplaced.Count > 0
        || (_places.Summary.Seats < people.Summary.Seats && people.Summary.Filled < people.Summary.Seats);

    private bool IsAssumed(int place) => _agents.RecordAt(place).HasAssumedSeats;

    private bool IsAssumedAndFull(int place) => IsAssumed(place) && _places.Agents[place].Load >= 1;

    private bool MayHaveMattered() => Assumed.Any(IsAssumedAndFull)
        && (SomeoneLacksASeat
            || Assumed.Any(place => _places.Agents[place].Load > 1)
            || (!_places.HasPreferences && SomeoneMissedAFullFirstChoice()));

    /// <summary>Whether someone with time left over from first choices has a further one that is assumed to be full.</summary>
    private bool SomeoneMissedAFullFirstChoice()
    {
        // A pair that is pinned or ruled out would gain nothing from more seats.
        Market market = matching.Instance.UsableMarket;
        Key[] keys = people.IsLeft ? market.LeftKeys : market.RightKeys;
        Key[] best = [.. people.Agents.Select(_ => Key.Zero)];
        foreach ((int person, _, int pair) in Pairs(market))
        {
            if (keys[pair] > best[person])
            {
                best[person] = keys[pair];
            }
        }

        Rational[] timeAtBest = new Rational[best.Length];
        HashSet<int> refused = [];
        foreach ((int person, int place, _) in Pairs(market).Where(each => keys[each.Pair] == best[each.Person]))
        {
            Rational weight = people.IsLeft ? matching.Weights[person, place] : matching.Weights[place, person];
            timeAtBest[person] += weight;
            if (weight < 1 && IsAssumedAndFull(place))
            {
                refused.Add(person);
            }
        }

        return refused.Any(person => best[person].IsPositive && timeAtBest[person] < market.Capacity(people.First + person));
    }

    private IEnumerable<(int Person, int Place, int Pair)> Pairs(Market market) => market.PairsByLeft().Select(each =>
        people.IsLeft ? (each.Left, market.Rights[each.Pair], each.Pair) : (market.Rights[each.Pair], each.Left, each.Pair));

    private string Assumption()
    {
        string[] assumed = [.. Assumed.Select(place => _places.Noun.Mention(_agents[place]))];
        string opening = assumed.Length == 1 ? "One seat was assumed" : "One seat each was assumed";
        if (assumed.Length == _agents.Count)
        {
            string all = assumed.Length == 1 ? _places.Noun.One : _places.Noun.Many;
            return $"{opening} for the {all}, since no number was given.";
        }

        return $"{opening} for {Figures.Amount(assumed.Length)} of the {_places.Noun.Count(_agents.Count)}, "
            + $"since no number was given for {Words.List(assumed, most: MostPlacesNamed)}.";
    }

    private string Remedy() => _places.IsLeft
        ? "To give seats, use --left-seats N for N each, or --capacities FILE."
        : "To give seats, use --right-seats N for N each, --right-seats even for the fewest equal seats that hold everyone, "
            + "or --capacities FILE.";
}
