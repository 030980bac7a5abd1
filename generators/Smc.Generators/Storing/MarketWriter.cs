using Smc.CompilerServices;
using Smc.Core;
using Smc.Generators.Emission;
using Smc.Generators.Loading;
using static Smc.Generators.Storing.StoredData;

namespace Smc.Generators.Storing;

/// <summary>Writes a market with its terms, and a plan, in <see cref="EmbeddedFormat"/>.</summary>
internal static class MarketWriter
{
    public static StoredData Write(KnownInstance known)
    {
        Market market = known.Market!;
        StoredData data = new();
        data.Add(EmbeddedFormat.Left, market.LeftCapacities.Zip(known.LeftNames, Holder));
        data.Add(EmbeddedFormat.Right, market.RightCapacities.Zip(known.RightNames, Holder));
        WriteTitles(data, EmbeddedFormat.Left, known.LeftTitles);
        WriteTitles(data, EmbeddedFormat.Right, known.RightTitles);
        WriteTerms(data, market.Terms);
        if (Math.Max(market.PairCount, market.AgentCount) > MostReadable)
        {
            PackPairs(data, market);
        }
        else
        {
            data.Add(EmbeddedFormat.Pairs, Enumerable.Range(0, market.PairCount).Select(Pair));
        }

        return data;

        string Pair(int pair) => $"{Whole(market.LeftOf(pair))} {Whole(market.Rights[pair])} "
            + $"{market.Scale.ValueOf(market.LeftKeys[pair])} {market.Scale.ValueOf(market.RightKeys[pair])}";
    }

    public static StoredData Write(Weights plan)
    {
        StoredData data = new();
        data.Add(
            EmbeddedFormat.Weights, plan.Entries.Select(entry => $"{Whole(entry.Left)} {Whole(entry.Right)} {entry.Weight}"));
        return data;
    }

    private static void WriteTitles(StoredData data, string side, IReadOnlyList<string?> titles)
    {
        if (titles.Any(title => title is not null))
        {
            data.Add(side + EmbeddedFormat.Titles, titles.Select(title => Quoted(title ?? "")));
        }
    }

    private static void WriteTerms(StoredData data, Terms terms)
    {
        WriteSide(data, EmbeddedFormat.Left, terms.Left);
        WriteSide(data, EmbeddedFormat.Right, terms.Right);
        WritePairSet(data, EmbeddedFormat.Pinned, terms.Pinned);
        WritePairSet(data, EmbeddedFormat.Forbidden, terms.Forbidden);
        if (terms.Minimums is { } minimums)
        {
            data.Add(EmbeddedFormat.Minimums, minimums.Select(Whole));
        }

        if (terms.Groups is { } groups)
        {
            data.Add(EmbeddedFormat.Groups, groups.Capacities.Zip(groups.Names, Holder));
            data.Add(EmbeddedFormat.Members, groups.OfRight.Select(Whole));
        }
    }

    private static void WriteSide(StoredData data, string side, SideTerms terms)
    {
        string kind = EmbeddedFormat.Kinds[(int)terms.Kind];
        data.Add(side + EmbeddedFormat.Side, [$"{kind} {Unlisted(!terms.RefusesUnlisted)} {Quoted(terms.Noun ?? "")}"]);
        if (terms.Ranks is { } ranks)
        {
            string values = string.Concat((ranks.Values ?? []).Select(value => $" {value}"));
            data.Add(side + EmbeddedFormat.Ranks, [$"{Whole(ranks.LastRank)} {Unlisted(ranks.UnlistedLast)}{values}"]);
            WritePairSet(data, side + EmbeddedFormat.RankedLast, ranks.RankedLast);
        }

        static string Unlisted(bool isAccepted) => isAccepted ? EmbeddedFormat.Accepted : EmbeddedFormat.Refused;
    }

    private static void WritePairSet(StoredData data, string section, PairSet pairs)
    {
        if (pairs.Count > 0)
        {
            data.Add(section, pairs.Select(pair => $"{Whole(pair.Left)} {Whole(pair.Right)}"));
        }
    }

    private static void PackPairs(StoredData data, Market market)
    {
        IReadOnlyList<Rational>? values = market.Scale.ListedValues;
        if (values is not null)
        {
            data.Add(EmbeddedFormat.Values, values.Select(value => value.ToString()));
        }

        ColumnWriter columns = data.Pack();
        columns.WriteWholes(market.FirstPair);
        columns.WriteWholes(market.Rights);
        if (values is null)
        {
            columns.WriteReals(market.LeftEstimates);
            columns.WriteReals(market.RightEstimates);
            return;
        }

        Key[] keys = [.. values.Select(market.Scale.KeyAtMost)];
        columns.WriteWholes(Array.ConvertAll(market.LeftKeys, key => Array.BinarySearch(keys, key)));
        columns.WriteWholes(Array.ConvertAll(market.RightKeys, key => Array.BinarySearch(keys, key)));
    }

    private static string Holder(int capacity, string name) => $"{Whole(capacity)} {Quoted(name)}";

    private static string Quoted(string name) => $"'{SourceWriter.Escape(name)}'";
}
