using System.ComponentModel;
using Smc.Core;
using Smc.Solving.PaperMethods;
using static Smc.CompilerServices.SectionReader;

namespace Smc.CompilerServices;

/// <summary>Gives data that the generator stored in an assembly. It is for generated code only.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public delegate ReadOnlySpan<byte> EmbeddedText();

/// <summary>What generated code calls. It is not meant to be called by hand.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static partial class GeneratedInstance
{
    /// <summary>The instance that the generator stored.</summary>
    /// <param name="format">The version of the stored texts.</param>
    /// <param name="left">The left agents, in order.</param>
    /// <param name="right">The right agents, in order.</param>
    /// <param name="market">The names, capacities, terms and valuations.</param>
    /// <param name="optStab">OPT-Stab, which is read on first use, or null to build it then.</param>
    /// <param name="optThresh">OPT-Thresh, which is read on first use, or null to build it then.</param>
    /// <exception cref="NotSupportedException">The format is of a later release.</exception>
    public static Instance<TLeft, TRight> Load<TLeft, TRight>(
        int format, TLeft[] left, TRight[] right, ReadOnlySpan<byte> market, EmbeddedText? optStab, EmbeddedText? optThresh)
        where TLeft : notnull
        where TRight : notnull
    {
        StoredMarket stored = StoredMarket.Read(new SectionReader(format, market));
        MarketModels? models = optStab is null || optThresh is null
            ? null
            : new(() => ReadModel(optStab), () => ReadModel(optThresh));
        Agents<TLeft> leftAgents =
            Named(new Agents<TLeft>(left, nameof(left)) { Records = stored.LeftRecords }, stored.LeftNames);
        Agents<TRight> rightAgents =
            Named(new Agents<TRight>(right, nameof(right)) { Records = stored.RightRecords }, stored.RightNames);
        return new(leftAgents, rightAgents, stored.Market, models);

        ModelData ReadModel(EmbeddedText text) => StoredModel.Read(new SectionReader(format, text()));
    }

    /// <summary>The plan that the generator stored.</summary>
    /// <param name="format">The version of the stored text.</param>
    /// <param name="instance">The instance that it matches.</param>
    /// <param name="weights">The weights.</param>
    /// <exception cref="NotSupportedException">The format is of a later release.</exception>
    public static Matching<TLeft, TRight> LoadMatching<TLeft, TRight>(
        int format, Instance<TLeft, TRight> instance, ReadOnlySpan<byte> weights)
        where TLeft : notnull
        where TRight : notnull
    {
        ArgumentNullException.ThrowIfNull(instance);
        string[][] lines = new SectionReader(format, weights).Read(EmbeddedFormat.Weights);
        return new(
            instance, new Weights(lines.Select(pair => new PairWeight(Whole(pair[0]), Whole(pair[1]), Rational.Parse(pair[2])))));
    }

    /// <summary>Checks <see cref="SmcInstanceAttribute.Expect"/> for valuations that are known only at run time.</summary>
    /// <exception cref="ArgumentException">The valuations are not of the expected class.</exception>
    public static void Expect<TLeft, TRight>(Instance<TLeft, TRight> instance, ValuationClass expected)
        where TLeft : notnull
        where TRight : notnull
    {
        ArgumentNullException.ThrowIfNull(instance);
        if (Expectation.FindContradiction(instance.Market, expected, instance.QuoteAgent) is { } contradiction)
        {
            throw new ArgumentException(contradiction.Sentence + ".");
        }
    }

    private static Agents<T> Named<T>(Agents<T> agents, string[] names)
        where T : notnull => agents.WithNames(agent => names[agents.IndexOf(agent)]);
}
