using Smc.Reports.Formats;

namespace Smc.Reports.Outcomes;

/// <summary>What a row of figures counts. A writer chooses and styles rows by this, and never by their labels.</summary>
internal enum FigureKind
{
    Placed,
    SeatsFilled,
    FirstChoice,

    /// <summary>A choice after the first, or a partner who was not asked for.</summary>
    OtherChoice,
    TimeLeftFree,
    BelowMinimum,
    FullGroups,
}

/// <summary>One figure for each of the matchings that are compared.</summary>
/// <param name="Kind">What is counted.</param>
/// <param name="Label">What is counted, in words.</param>
/// <param name="Figures">The figures.</param>
internal sealed record FigureRow(FigureKind Kind, string Label, Figure[] Figures)
{
    /// <summary>Whether it is about the side that people are placed with.</summary>
    public bool IsOfPlaces { get; init; }

    /// <summary>Whether it breaks down a row above.</summary>
    public bool IsDetail => Kind is FigureKind.FirstChoice or FigureKind.OtherChoice or FigureKind.TimeLeftFree;
}

/// <summary>The figures that a coordinator asks for first. Each method takes the same side of several matchings.</summary>
internal static class OutcomeFigures
{
    private const int ChoicesNamed = 3;

    public static IEnumerable<FigureRow> Rows(params Side[] people)
    {
        Side[] places = [.. people.Select(side => side.Other)];
        return RowsOf(people, arePeople: true)
            .Concat(RowsOf(places, arePeople: false).Select(row => row with { IsOfPlaces = true }));
    }

    /// <summary>The seats that hold each of the first choices, a lower one, and a partner who was not asked for.</summary>
    public static IEnumerable<FigureRow> Choices(Side[] sides, int named)
    {
        int lowest = Math.Max(1, sides.Max(side => side.Summary.Choices.Count));
        foreach (int choice in Enumerable.Range(1, Math.Min(named, lowest)))
        {
            FigureKind kind = choice == 1 ? FigureKind.FirstChoice : FigureKind.OtherChoice;
            yield return Row(sides, kind, Words.Choice(choice), side => new(side.Summary.Choices.ElementAtOrDefault(choice - 1)));
        }

        if (lowest > named)
        {
            yield return Row(sides, FigureKind.OtherChoice, "a lower choice", side =>
                new(side.Summary.Choices.Skip(named).Aggregate(Rational.Zero, (sum, each) => sum + each)));
        }

        if (sides.Any(side => !side.Summary.Unlisted.IsZero))
        {
            yield return Row(sides, FigureKind.OtherChoice, $"a partner {sides[0].Unchosen}", side => new(side.Summary.Unlisted));
        }
    }

    private static IEnumerable<FigureRow> RowsOf(Side[] sides, bool arePeople)
    {
        Side first = sides[0];
        bool countsAgents = arePeople || !first.HasSeats;
        if (countsAgents)
        {
            yield return Row(sides, FigureKind.Placed, $"{first.Noun.Title} {(arePeople ? "placed" : "with someone")}", side =>
                new(side.Summary.Placed, side.Summary.Placed + side.Summary.Unplaced.Count));
        }

        if (first.HasSeats)
        {
            yield return Row(sides, FigureKind.SeatsFilled, $"{first.Noun.Heading} seats filled", side => side.Filled);
        }

        foreach (FigureRow row in countsAgents && first.HasPreferences ? Choices(sides, ChoicesNamed) : [])
        {
            yield return row;
        }

        if (!first.HasSeats && sides.Any(side => side.Summary.Filled < side.Summary.Placed))
        {
            yield return Row(sides, FigureKind.TimeLeftFree, "time left free", side =>
                new(side.Summary.Placed - side.Summary.Filled));
        }

        if (first.HasMinimums)
        {
            yield return Row(sides, FigureKind.BelowMinimum, $"{first.Noun.Title} below their minimum", side =>
                new(side.BelowMinimum.Count()));
        }

        if (first.HasGroups)
        {
            yield return Row(sides, FigureKind.FullGroups, "Groups at their limit", side =>
                new(side.Whole.Groups.Count(group => group.Load == group.Capacity), side.Whole.Groups.Count));
        }
    }

    private static FigureRow Row(Side[] sides, FigureKind kind, string label, Func<Side, Figure> figure) =>
        new(kind, label, [.. sides.Select(figure)]);
}
