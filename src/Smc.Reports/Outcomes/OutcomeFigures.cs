using Smc.Reports.Formats;
using Smc.Results.Explanations;

namespace Smc.Reports.Outcomes;

/// <summary>The figures that a coordinator asks for first, as rows with a column for each of some matchings.</summary>
internal static class OutcomeFigures
{
    private const int ChoicesNamed = 3;

    public static IEnumerable<Row> Rows(params Side[] people)
    {
        Side[] places = [.. people.Select(side => side.Other)];
        return RowsOf(people, arePeople: true).Concat(RowsOf(places, arePeople: false));
    }

    /// <summary>The seats that hold each of the first choices, a lower one, and a partner who was not asked for.</summary>
    public static IEnumerable<(string Label, Rational[] Counts)> Choices(Side[] sides, int named)
    {
        int lowest = Math.Max(1, sides.Max(side => side.Summary.Choices.Count));
        for (int choice = 1; choice <= Math.Min(named, lowest); choice++)
        {
            yield return (Words.Choice(choice), [.. sides.Select(side => side.Summary.Choices.ElementAtOrDefault(choice - 1))]);
        }

        if (lowest > named)
        {
            Rational Lower(Side side) => side.Summary.Choices.Skip(named).Aggregate(Rational.Zero, (sum, each) => sum + each);
            yield return ("a lower choice", [.. sides.Select(Lower)]);
        }

        if (sides.Any(side => !side.Summary.Unlisted.IsZero))
        {
            yield return ($"a partner {sides[0].Unchosen}", [.. sides.Select(side => side.Summary.Unlisted)]);
        }
    }

    public static string OutOf(Rational part, long all) => $"{Figures.Amount(part)} of {Figures.Amount(all)}";

    private static IEnumerable<Row> RowsOf(Side[] sides, bool arePeople)
    {
        Side first = sides[0];
        string placed = arePeople ? "placed" : "with someone";
        if (arePeople || !first.HasSeats)
        {
            yield return Total($"{first.Noun.Title} {placed}", side =>
                OutOf(side.Summary.Placed, side.Summary.Placed + side.Summary.Unplaced.Count));
        }

        if (first.HasSeats)
        {
            yield return Total($"{first.Noun.Heading} seats filled", side => OutOf(side.Summary.Filled, side.Summary.Seats));
        }

        bool showsChoices = first.HasPreferences && (arePeople || !first.HasSeats);
        foreach ((string label, Rational[] counts) in showsChoices ? Choices(sides, ChoicesNamed) : [])
        {
            yield return new Row(label, [.. counts.Select(Figures.Amount)], IsDetail: true, !arePeople);
        }

        if (!first.HasSeats && sides.Any(side => side.Summary.Filled < side.Summary.Placed))
        {
            yield return Total("time left free", side =>
                Figures.Amount(side.Summary.Placed - side.Summary.Filled)) with
            { IsDetail = true };
        }

        if (first.HasMinimums)
        {
            yield return Total($"{first.Noun.Title} below their minimum", side => Figures.Amount(side.BelowMinimum.Count()));
        }

        if (first.HasGroups)
        {
            yield return Total("Groups at their limit", side =>
                OutOf(side.Whole.Groups.Count(group => group.Load == group.Capacity), side.Whole.Groups.Count));
        }

        Row Total(string label, Func<Side, string> figure) => new(label, [.. sides.Select(figure)], IsDetail: false, !arePeople);
    }

    /// <summary>One figure for each matching.</summary>
    /// <param name="Label">What is counted.</param>
    /// <param name="Cells">The figures.</param>
    /// <param name="IsDetail">Whether it breaks down a row above.</param>
    /// <param name="IsOfPlaces">Whether it is about the side that people are placed with.</param>
    public sealed record Row(string Label, string[] Cells, bool IsDetail, bool IsOfPlaces);
}
