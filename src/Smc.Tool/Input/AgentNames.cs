using Smc.Core;
using Smc.Hosting;
using Smc.Results.Explanations;
using Smc.Tool.Output;

namespace Smc.Tool.Input;

/// <summary>Finds agents by a name as a person types it, or as <see cref="Csv.Name"/> writes it.</summary>
internal static class AgentNames
{
    /// <summary>The two agents that <c>--explain</c> names, if it was given.</summary>
    public static (string Left, string Right)? FindPair(Instance<string, string> instance, string[]? names)
    {
        (Noun lefts, Noun rights) = (Noun.Of(instance.Market, MarketSide.Left), Noun.Of(instance.Market, MarketSide.Right));
        return names is [string left, string right]
            ? (instance.Left[Required(instance.LeftNames, left, lefts)],
                instance.Right[Required(instance.RightNames, right, rights)])
            : null;

        int Required(NameIndex agents, string name, Noun noun) => agents.Find(name) ?? throw new UsageException(
            $"--explain takes the {lefts.One} and then the {rights.One}, "
            + $"but {UserText.Quote(name)} is not one of the {noun.Many}.");
    }

    /// <summary>A draft that knows the names in the cells of a CSV file.</summary>
    public static MatchingDraft DraftOfCsv(Instance<string, string> instance, Table table)
    {
        Dictionary<NameIndex, Dictionary<string, string>> written =
            new[] { instance.LeftNames, instance.RightNames }.ToDictionary(side => side, side => side.All.ToDictionary(Csv.Name));
        return new(instance.LeftNames, instance.RightNames, table, (side, cell) =>
            side.Find(written[side].GetValueOrDefault(cell, cell)));
    }
}
