using Smc.CompilerServices;
using Smc.Core;
using Smc.Generators.Declarations;
using static System.FormattableString;

namespace Smc.Generators.Loading;

/// <summary>An instance that is known at build time, whether from enums or from files.</summary>
/// <param name="LeftNames">The left agents' display names. After an error, those that could be read.</param>
/// <param name="RightNames">The right agents' display names. After an error, those that could be read.</param>
/// <param name="Market">Null after an error.</param>
/// <param name="Plan">The <c>Assigned</c> weights, if there are any.</param>
internal sealed record KnownInstance(
    IReadOnlyList<string> LeftNames, IReadOnlyList<string> RightNames, Market? Market, Weights? Plan = null)
{
    // The runtime refuses to load a type with more than 65,535 fields.
    private const int MostEnumMembers = 65_000;

    private static readonly string TooManyPairs = Invariant($"has more than {Limits.EmbeddedPairs:N0} pairs");

    public static KnownInstance Empty { get; } = new([], [], null);

    /// <summary>Why there is no <see cref="Market"/>, in whole sentences.</summary>
    public string? Fault { get; init; }

    /// <summary>What the reader took from the files and what it passed over, in whole sentences.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>Each left agent's title, if it has one. The list is empty for agents that are not from files.</summary>
    public IReadOnlyList<string?> LeftTitles { get; init; } = [];

    public IReadOnlyList<string?> RightTitles { get; init; } = [];

    /// <summary>Why the instance cannot be embedded, as the rest of a sentence, or null if it can.</summary>
    public string? SizeProblem
    {
        get => field ?? (Market?.PairCount > Limits.EmbeddedPairs ? TooManyPairs : TooManyAgents);
        private init;
    }

    private string? TooManyAgents =>
        Math.Max(LeftNames.Count, RightNames.Count) > MostEnumMembers
            ? Invariant($"has more than {MostEnumMembers:N0} agents on a side")
            : null;

    public static KnownInstance Of(EnumSource source)
    {
        Market? market = EnumMarket.Build(source);
        return new(NamesOf(source.Left), NamesOf(source.Right), market, source.Plan is { } plan ? new(plan) : null)
        {
            SizeProblem = market is null ? TooManyPairs : null,
        };

        static string[] NamesOf(DeclaredSide side) => [.. side.Agents.Select(agent => agent.Name)];
    }

    public static KnownInstance Of(TableResult tables) =>
        new([.. tables.Left.Select(label => label.Name)], [.. tables.Right.Select(label => label.Name)], tables.Market)
        {
            Fault = tables.Errors is [InputProblem first, ..] ? FileLoader.Describe(first) : null,
            Notes = [.. tables.Notes.Select(FileLoader.Describe)],
            LeftTitles = [.. tables.LeftRecords.Select(record => record.Title)],
            RightTitles = [.. tables.RightRecords.Select(record => record.Title)],
        };

    /// <summary>The name of an agent that is numbered across both sides, for a message.</summary>
    public string Quote(int agent) =>
        UserText.Quote(agent < LeftNames.Count ? LeftNames[agent] : RightNames[agent - LeftNames.Count]);

    /// <summary>
    /// What the generator stores: the market with the declaration's nouns, or no market if the analyzer would refuse it.
    /// </summary>
    public KnownInstance ToStore(Declaration declaration)
    {
        if (SizeProblem is { } problem)
        {
            return Empty with { Fault = $"It {problem}." };
        }

        if (Market is not { Terms: var terms } market)
        {
            return this;
        }

        string? fault = TermRules.Conflicts(market, Quote).FirstOrDefault()?.Sentence
            ?? Expectation.FindContradiction(market, declaration.Expect, Quote)?.Sentence;
        Terms named = terms with
        {
            Left = terms.Left with { Noun = declaration.Sides.LeftNoun ?? terms.Left.Noun },
            Right = terms.Right with { Noun = declaration.Sides.RightNoun ?? terms.Right.Noun },
        };
        return fault is null ? this with { Market = market.WithTerms(named) } : this with { Market = null, Fault = fault + "." };
    }
}
