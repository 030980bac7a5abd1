using Smc.CompilerServices;
using Smc.Core;
using Smc.Generators.Emission;
using Smc.Generators.Loading;
using static Smc.Generators.Storing.StoredData;

namespace Smc.Generators.Storing;

/// <summary>Writes a market with its terms, and a plan, in <see cref="EmbeddedFormat"/>.</summary>
internal sealed class MarketWriter
{
    private const string PairFields = "left agent and right agent";

    private readonly StoredData _data = new();
    private readonly KnownInstance _known;
    private readonly Market _market;

    private MarketWriter(KnownInstance known)
    {
        _known = known;
        _market = known.Market!;
    }

    public static StoredData Write(KnownInstance known) => new MarketWriter(known).WriteMarket();

    public static StoredData Write(KnownInstance known, Weights plan) => new MarketWriter(known).WritePlan(plan.Entries);

    private static string Holder(int capacity, string name) => $"{Whole(capacity)} {Quoted(name)}";

    private static string Quoted(string name) => $"'{SourceWriter.Escape(name)}'";

    private StoredData WriteMarket()
    {
        WriteAgents(EmbeddedFormat.Left, _market.LeftCapacities, _known.LeftNames);
        WriteAgents(EmbeddedFormat.Right, _market.RightCapacities, _known.RightNames);
        WriteTitles(EmbeddedFormat.Left, _known.LeftTitles, _known.Quote);
        WriteTitles(EmbeddedFormat.Right, _known.RightTitles, RightName);
        WriteTerms(_market.Terms);
        if (Math.Max(_market.PairCount, _market.AgentCount) > MostReadable)
        {
            PackPairs();
        }
        else
        {
            _data.Add(
                EmbeddedFormat.Pairs,
                $"Each pair's {PairFields}, then its value to the left agent and to the right agent.",
                Enumerable.Range(0, _market.PairCount).Select(Pair),
                pair => Names(_market.LeftOf(pair), _market.Rights[pair]));
        }

        return _data;

        string Pair(int pair) => $"{Whole(_market.LeftOf(pair))} {Whole(_market.Rights[pair])} "
            + $"{_market.Scale.ValueOf(_market.LeftKeys[pair])} {_market.Scale.ValueOf(_market.RightKeys[pair])}";
    }

    private StoredData WritePlan(IReadOnlyList<PairWeight> entries)
    {
        _data.Add(
            EmbeddedFormat.Weights,
            $"Each pair's {PairFields}, then its weight.",
            entries.Select(entry => $"{Whole(entry.Left)} {Whole(entry.Right)} {entry.Weight}"),
            index => Names(entries[index].Left, entries[index].Right));
        return _data;
    }

    private void WriteAgents(string side, IEnumerable<int> capacities, IReadOnlyList<string> names) => _data.Add(
        side, $"Each {side} agent's capacity and name.", capacities.Zip(names, Holder), agent => $"{side} agent {Whole(agent)}");

    private void WriteTitles(string side, IReadOnlyList<string?> titles, Func<int, string> nameOf)
    {
        if (titles.Any(title => title is not null))
        {
            _data.Add(
                side + EmbeddedFormat.Titles, $"Each {side} agent's title.", titles.Select(title => Quoted(title ?? "")), nameOf);
        }
    }

    private void WriteTerms(Terms terms)
    {
        WriteSide(EmbeddedFormat.Left, terms.Left, Names);
        WriteSide(EmbeddedFormat.Right, terms.Right, (right, left) => $"{RightName(right)} and {_known.Quote(left)}");
        WritePairSet(EmbeddedFormat.Pinned, $"Each pinned pair's {PairFields}.", terms.Pinned, Names);
        WritePairSet(EmbeddedFormat.Forbidden, $"Each forbidden pair's {PairFields}.", terms.Forbidden, Names);
        if (terms.Minimums is { } minimums)
        {
            _data.Add(
                EmbeddedFormat.Minimums, "Each agent's minimum, the left side first.", minimums.Select(Whole), _known.Quote);
        }

        if (terms.Groups is { } groups)
        {
            _data.Add(
                EmbeddedFormat.Groups,
                "Each group's capacity and name.",
                groups.Capacities.Zip(groups.Names, Holder),
                group => $"group {Whole(group)}");
            _data.Add(
                EmbeddedFormat.Members, "Each right agent's group, or -1 for none.", groups.OfRight.Select(Whole), RightName);
        }
    }

    /// <summary>The function <paramref name="names"/> takes an agent of this side, and then its partner.</summary>
    private void WriteSide(string side, SideTerms terms, Func<int, int, string> names)
    {
        string kind = EmbeddedFormat.Kinds[(int)terms.Kind];
        _data.Add(
            side + EmbeddedFormat.Side,
            $"The {side} side's kind of preferences, whether it accepts partners that it values at 0, and its noun.",
            [$"{kind} {Unlisted(!terms.RefusesUnlisted)} {Quoted(terms.Noun ?? "")}"]);
        if (terms.Ranks is { } ranks)
        {
            string values = string.Concat((ranks.Values ?? []).Select(value => $" {value}"));
            _data.Add(
                side + EmbeddedFormat.Ranks,
                $"The {side} side's last rank, whether unlisted partners share it, and any values that were given to ranks.",
                [$"{Whole(ranks.LastRank)} {Unlisted(ranks.UnlistedLast)}{values}"]);
            WritePairSet(
                side + EmbeddedFormat.RankedLast,
                $"Each {side} agent and partner that it listed in the rank that unlisted partners share.",
                ranks.RankedLast,
                names);
        }

        static string Unlisted(bool isAccepted) => isAccepted ? EmbeddedFormat.Accepted : EmbeddedFormat.Refused;
    }

    private void WritePairSet(string section, string heading, PairSet set, Func<int, int, string> names)
    {
        if (set.Count > 0)
        {
            AgentPair[] pairs = [.. set];
            _data.Add(
                section,
                heading,
                pairs.Select(pair => $"{Whole(pair.Left)} {Whole(pair.Right)}"),
                index => names(pairs[index].Left, pairs[index].Right));
        }
    }

    private void PackPairs()
    {
        IReadOnlyList<Rational>? values = _market.Scale.ListedValues;
        if (values is not null)
        {
            _data.Add(EmbeddedFormat.Values, "Each exact value, in order.", values.Select(value => value.ToString()));
        }

        ColumnWriter columns = _data.Pack();
        columns.WriteWholes(_market.FirstPair);
        columns.WriteWholes(_market.Rights);
        if (values is null)
        {
            columns.WriteReals(_market.LeftEstimates);
            columns.WriteReals(_market.RightEstimates);
            return;
        }

        Key[] keys = [.. values.Select(_market.Scale.KeyAtMost)];
        columns.WriteWholes(Array.ConvertAll(_market.LeftKeys, key => Array.BinarySearch(keys, key)));
        columns.WriteWholes(Array.ConvertAll(_market.RightKeys, key => Array.BinarySearch(keys, key)));
    }

    private string RightName(int right) => _known.Quote(_market.AgentOfRight(right));

    private string Names(int left, int right) => $"{_known.Quote(left)} and {RightName(right)}";
}
