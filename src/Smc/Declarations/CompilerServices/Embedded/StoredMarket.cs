using System.Runtime.InteropServices;
using Smc.Core;
using static Smc.CompilerServices.SectionReader;

namespace Smc.CompilerServices;

/// <summary>A market that the generator stored, with its terms and its agents' names.</summary>
internal sealed record StoredMarket(Market Market, string[] LeftNames, string[] RightNames)
{
    /// <summary>The left agents' titles, or null if none has one.</summary>
    public AgentRecord[]? LeftRecords { get; init; }

    public AgentRecord[]? RightRecords { get; init; }

    public static StoredMarket Read(SectionReader data)
    {
        (int[] leftCapacities, string[] leftNames) = Holders(data.Read(EmbeddedFormat.Left, mostFields: 2));
        (int[] rightCapacities, string[] rightNames) = Holders(data.Read(EmbeddedFormat.Right, mostFields: 2));
        AgentRecord[]? leftRecords = ReadTitles(data, EmbeddedFormat.Left);
        AgentRecord[]? rightRecords = ReadTitles(data, EmbeddedFormat.Right);
        Terms terms = new()
        {
            Left = ReadSide(data, EmbeddedFormat.Left),
            Right = ReadSide(data, EmbeddedFormat.Right),
            Pinned = ReadPairSet(data, EmbeddedFormat.Pinned),
            Forbidden = ReadPairSet(data, EmbeddedFormat.Forbidden),
            Minimums = Wholes(data.ReadOptional(EmbeddedFormat.Minimums)),
            Groups = data.IsAt(EmbeddedFormat.Groups) ? ReadGroups(data) : null,
        };
        Market market = data.IsAt(EmbeddedFormat.Pairs)
            ? ReadListed(data, leftNames.Length, rightNames.Length).WithCapacities(leftCapacities, rightCapacities)
            : ReadPacked(data, [.. leftCapacities, .. rightCapacities]);
        return new StoredMarket(market.WithTerms(terms), leftNames, rightNames)
        {
            LeftRecords = leftRecords,
            RightRecords = rightRecords,
        };
    }

    private static AgentRecord[]? ReadTitles(SectionReader data, string side) => data.IsAt(side + EmbeddedFormat.Titles)
        ? Array.ConvertAll(
            data.Read(side + EmbeddedFormat.Titles, mostFields: 1),
            line => AgentRecord.None with { Title = Name(line[0]) is { Length: > 0 } title ? title : null })
        : null;

    private static SideTerms ReadSide(SectionReader data, string side)
    {
        if (data.ReadOptional(side + EmbeddedFormat.Side, mostFields: 3) is not [[string kind, string unlisted, string noun]])
        {
            return new SideTerms();
        }

        return new SideTerms
        {
            Kind = (PreferenceKind)Array.IndexOf(EmbeddedFormat.Kinds, kind),
            RefusesUnlisted = unlisted == EmbeddedFormat.Refused,
            Noun = Name(noun) is { Length: > 0 } word ? word : null,
            Ranks = data.IsAt(side + EmbeddedFormat.Ranks) ? ReadRanks(data, side) : null,
        };
    }

    private static RankScale ReadRanks(SectionReader data, string side)
    {
        string[] fields = data.Read(side + EmbeddedFormat.Ranks)[0];
        Rational[]? values = fields.Length > 2 ? Array.ConvertAll(fields[2..], Rational.Parse) : null;
        return new RankScale(Whole(fields[0]), values)
        {
            UnlistedLast = fields[1] == EmbeddedFormat.Accepted,
            RankedLast = ReadPairSet(data, side + EmbeddedFormat.RankedLast),
        };
    }

    private static PairSet ReadPairSet(SectionReader data, string name) =>
        data.IsAt(name) ? new(data.Read(name).Select(pair => new AgentPair(Whole(pair[0]), Whole(pair[1])))) : PairSet.Empty;

    private static Groups ReadGroups(SectionReader data)
    {
        (int[] capacities, string[] names) = Holders(data.Read(EmbeddedFormat.Groups, mostFields: 2));
        return new Groups(names, capacities, Wholes(data.Read(EmbeddedFormat.Members)));
    }

    private static Market ReadListed(SectionReader data, int leftCount, int rightCount)
    {
        MarketBuilder builder = new();
        foreach (string[] pair in data.Read(EmbeddedFormat.Pairs))
        {
            builder.Add(Whole(pair[0]), Whole(pair[1]), Rational.Parse(pair[2]), Rational.Parse(pair[3]));
        }

        return builder.Build(leftCount, rightCount);
    }

    private static Market ReadPacked(SectionReader data, int[] capacities)
    {
        Rational[] values = Array.ConvertAll(data.ReadOptional(EmbeddedFormat.Values), line => Rational.Parse(line[0]));
        ValueScale scale = values.Length == 0 ? ValueScale.ShortDecimals : new ValueScale(values);
        Key[] keys = Array.ConvertAll(values, scale.KeyAtMost);
        ColumnReader columns = data.ReadPacked();
        return new Market(columns.ReadWholes(), columns.ReadWholes(), ReadKeys(), ReadKeys(), scale, capacities);

        Key[] ReadKeys() => values.Length == 0
            ? MemoryMarshal.Cast<double, Key>(columns.ReadReals().AsSpan()).ToArray()
            : Array.ConvertAll(columns.ReadWholes(), place => keys[place]);
    }

    /// <summary>Agents and groups both have a capacity and a name.</summary>
    private static (int[] Capacities, string[] Names) Holders(string[][] lines) =>
        (Wholes(lines), Array.ConvertAll(lines, line => Name(line[1])));

    private static int[] Wholes(string[][] lines) => Array.ConvertAll(lines, line => Whole(line[0]));
}
