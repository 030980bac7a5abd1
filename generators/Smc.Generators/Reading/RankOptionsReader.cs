using Smc.Core;
using Smc.Generators.Declarations;
using Smc.Generators.Diagnostics;

namespace Smc.Generators.Reading;

/// <summary>Reads the properties of <c>[SmcInstance]</c> that say what rankings mean.</summary>
internal static class RankOptionsReader
{
    public const string RankValues = nameof(InputOptions.RankValues);
    public const string UnlistedLast = nameof(InputOptions.UnlistedLast);

    public static RankOptions Read(ReadContext context) => new(ReadValues(context), ReadUnlistedLast(context));

    /// <summary>For a declaration in which it is plain which sides rank. It warns of a property that no ranking uses.</summary>
    public static RankOptions ReadFor(ReadContext context, bool leftRanks, bool rightRanks)
    {
        RankOptions options = Read(context);
        if (options.Values is not null && !leftRanks && !rightRanks)
        {
            ReportIdle(RankValues, "neither side has rankings");
        }

        bool isIdleOnLeft = options.AcceptsUnlisted(MarketSide.Left) && !leftRanks;
        if (isIdleOnLeft || (options.AcceptsUnlisted(MarketSide.Right) && !rightRanks))
        {
            ReportIdle(UnlistedLast, $"the {(isIdleOnLeft ? "left" : "right")} side has no rankings");
        }

        return options;

        void ReportIdle(string property, string reason) =>
            context.Findings.Report(
                Rules.NoEffect, context.Attribute.Location(property), $"{property} has no effect where {reason}.");
    }

    private static EquatableArray<Rational>? ReadValues(ReadContext context)
    {
        if (context.Attribute.Property(RankValues) is not { Kind: TypedConstantKind.Array, IsNull: false } array)
        {
            return null;
        }

        List<Rational> values = [];
        foreach (TypedConstant constant in array.Values)
        {
            if (Constants.ReadValuation(constant, out Rational value) is { } fault)
            {
                return Refuse($"The value of a rank, {Constants.Show(constant)}, {fault}.");
            }

            values.Add(value);
        }

        return RankScale.Check(values) is { } problem ? Refuse($"{RankValues} {problem}.") : new(values);

        EquatableArray<Rational>? Refuse(string message)
        {
            context.Findings.Report(Rules.BadRanking, context.Attribute.Location(RankValues), message);
            return null;
        }
    }

    private static MarketSides ReadUnlistedLast(ReadContext context)
    {
        TypedConstant? constant = context.Attribute.Property(UnlistedLast);
        MarketSides sides = constant is { Kind: TypedConstantKind.Enum, Value: int value }
            ? (MarketSides)value
            : MarketSides.None;
        if ((sides & ~MarketSides.Both) != 0)
        {
            context.Findings.Report(Rules.BadRanking, context.Attribute.Location(UnlistedLast),
                $"{Constants.Show(constant!.Value)} names no sides. Use Left, Right or Both.");
        }

        return sides & MarketSides.Both;
    }
}
