using System.Runtime.CompilerServices;
using System.Text;
using Smc.Core;
using Smc.Files;

namespace Smc.Tests.Tables;

/// <summary>Reads tables from text, and writes an instance as one line that a test can spell out.</summary>
internal static class Tables
{
    public static MemoryStream Stream(string text) => new(Encoding.UTF8.GetBytes(text));

    public static Instance<string, string> Pairs(string text, InputOptions? options = null) =>
        Restated(stated => Instance.FromPairStream(Stream(text), stated), options);

    public static Instance<string, string> Pairs(byte[] bytes, InputOptions? options = null) =>
        Restated(stated => Instance.FromPairStream(new MemoryStream(bytes), stated), options);

    public static Instance<string, string> Matrices(string left, string right, InputOptions? options = null) =>
        Restated(stated => Instance.FromMatrixStreams(Stream(left), Stream(right), stated), options);

    /// <summary>Reads any of an instance's files, each given as its text and named by its parameter.</summary>
    public static Instance<string, string> Read(
        string? left = null,
        string? right = null,
        InputOptions? options = null,
        string? leftValues = null,
        string? rightValues = null,
        string? pairs = null,
        string? instance = null,
        string? seats = null,
        string? groups = null,
        string? pinned = null,
        string? forbidden = null,
        string? eligible = null)
    {
        TableSet tables = new()
        {
            LeftRanks = Source(left),
            RightRanks = Source(right),
            LeftValues = Source(leftValues),
            RightValues = Source(rightValues),
            Pairs = Source(pairs),
            Instance = Source(instance),
            Capacities = Source(seats),
            Groups = Source(groups),
            Pinned = Source(pinned),
            Forbidden = Source(forbidden),
            Eligible = Source(eligible),
        };
        return Restated(stated => InputFiles.ToInstance(TableReader.Read(tables, stated), stated), options);

        static TableSource? Source(string? text, [CallerArgumentExpression(nameof(text))] string name = "") =>
            text is null ? null : TableSource.FromText(name, text);
    }

    /// <summary>
    /// Reads an instance, and asserts that the options which its inspection gives read the same one again.
    /// The helpers above all read this way.
    /// </summary>
    public static Instance<string, string> Restated(Func<InputOptions, Instance<string, string>> read, InputOptions? options)
    {
        InputInspection inspection = Instance.Inspect(read, options);
        Instance<string, string> instance = inspection.Instance ?? throw new InputException(inspection.Errors);
        InputOptions stated = inspection.Options with { OnNote = null, OnWarning = null };
        stated.CapacityStream?.Seek(0, SeekOrigin.Begin);
        InputInspection again = Instance.Inspect(read, stated);
        string expected = instance.Facts();
        string actual = again.Instance?.Facts() ?? string.Join('\n', again.Errors);
        string tables = string.Join('\n', inspection.Tables.SelectMany(table => table.Columns).Select(
            column => $"{column.Header} ({column.Role}): {string.Join(" | ", column.FirstCells)}"));
        Assert.True(expected == actual,
            $"{tables}\n{string.Join(' ', inspection.Statement.Settings.Select(each => each.Value))}\nread\n{actual}\nand "
                + $"not\n{expected}");
        return instance;
    }

    /// <summary>All that an instance says of its agents and pairs.</summary>
    public static string Facts(this Instance<string, string> instance) => string.Join('\n', [
        instance.Describe(),
        $"{instance.LeftSideName} {instance.RightSideName}",
        .. instance.Left
        .Select(left => $"{left} {instance.LeftTitle(left)} {instance.LeftMinimum(left)}-{instance.LeftCapacity(left)} "
            + string.Concat(instance.LeftDetails(left))),
        .. instance.Right
        .Select(right => $"{right} {instance.RightTitle(right)} {instance.RightMinimum(right)}-{instance.RightCapacity(right)} "
            + $"{instance.RightGroup(right)} {string.Concat(instance.RightDetails(right))}"),
        .. instance.RightGroups.Select(group => $"{group} {instance.GroupCapacity(group)}"),
        $"{string.Concat(instance.Pinned)} / {string.Concat(instance.Forbidden)}",
    ]);

    /// <summary>A side's lists, with the rank before each partner: <c>Ada: 1 Xi, 2 Zoe | Ben:</c>.</summary>
    public static string Lists(this Instance<string, string> instance, MarketSide side = MarketSide.Left)
    {
        Market market = instance.Market;
        bool isLeft = side == MarketSide.Left;
        (IReadOnlyList<string> agents, IReadOnlyList<string> partners) =
            isLeft ? (instance.Left, instance.Right) : (instance.Right, instance.Left);
        return string.Join(" | ", agents.Select((name, agent) => $"{name}: {string.Join(", ", ListOf(agent))}".TrimEnd()));

        IEnumerable<string> ListOf(int agent) =>
            from partner in Enumerable.Range(0, partners.Count)
            let rank = isLeft
                ? market.Terms.Left.RankOf(agent, partner, market.LeftValue(agent, partner))
                : market.Terms.Right.RankOf(agent, partner, market.RightValue(partner, agent))
            where rank is not null
            orderby rank, partners[partner]
            select $"{rank} {partners[partner]}";
    }

    /// <summary>The messages of the warnings that a reading gives, a line each.</summary>
    public static string Warnings(Action<InputOptions> read)
    {
        List<InputProblem> warnings = [];
        read(new InputOptions { OnWarning = warnings.Add });
        return string.Join('\n', warnings);
    }

    public static string Describe(this Instance<string, string> instance) =>
        string.Join(" | ", instance.Pairs.Select(pair => $"{pair.Left} {pair.Right} {pair.LeftValue} {pair.RightValue}"));

    public static IReadOnlyList<InputProblem> Problems(Func<object> read) => Assert.Throws<InputException>(read).Problems;

    /// <summary>Asserts that reading gives one error, at this place and with these words.</summary>
    public static void Refused(Func<object> read, int line, int column, string words)
    {
        InputProblem problem = Assert.Single(Problems(read));
        Assert.Contains(words, problem.Message, StringComparison.Ordinal);
        Assert.Equal((line, column), (problem.Line, problem.Column));
    }
}

/// <summary>
/// A stream that cannot seek and gives its bytes in the pieces that it is handed, of which there may be no end.
/// </summary>
internal sealed class Pipe(IEnumerable<byte[]> pieces) : MemoryStream
{
    private readonly IEnumerator<byte[]> _pieces = pieces.GetEnumerator();
    private ReadOnlyMemory<byte> _rest;

    public override bool CanSeek => false;

    public override int Read(byte[] buffer, int offset, int count)
    {
        _rest = _rest.IsEmpty && _pieces.MoveNext() ? _pieces.Current : _rest;
        int length = Math.Min(count, _rest.Length);
        _rest[..length].CopyTo(buffer.AsMemory(offset));
        _rest = _rest[length..];
        return length;
    }
}
