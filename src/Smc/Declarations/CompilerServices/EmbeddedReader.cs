using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using Smc.Core;

namespace Smc.CompilerServices;

/// <summary>Reads the sections of one text in <see cref="EmbeddedFormat"/>, in their order.</summary>
internal sealed class EmbeddedReader
{
    private readonly string _text;
    private int _position;

    /// <exception cref="NotSupportedException">The text was written by a later release.</exception>
    public EmbeddedReader(int format, ReadOnlySpan<byte> text) => _text = format == EmbeddedFormat.Version
        ? Unpacked(Encoding.UTF8.GetString(text))
        : throw new NotSupportedException(FormattableString.Invariant(
            $"This instance was compiled into data format {format}, which this release of Smc cannot read. Update the Smc package."));

    public (Market Market, string[] LeftNames, string[] RightNames) ReadMarket()
    {
        (int Capacity, string Name)[] left = ReadAgents(EmbeddedFormat.Left);
        (int Capacity, string Name)[] right = ReadAgents(EmbeddedFormat.Right);
        MarketBuilder builder = new();
        foreach (string[] pair in Section(EmbeddedFormat.Pairs))
        {
            builder.Add(Whole(pair[0]), Whole(pair[1]), Rational.Parse(pair[2]), Rational.Parse(pair[3]));
        }

        return (
            builder.Build(left.Length, right.Length).WithCapacities(left.Select(agent => agent.Capacity), right.Select(agent => agent.Capacity)),
            [.. left.Select(agent => agent.Name)],
            [.. right.Select(agent => agent.Name)]);
    }

    public Weights ReadWeights() =>
        new(Section(EmbeddedFormat.Weights).Select(pair => new PairWeight(Whole(pair[0]), Whole(pair[1]), Rational.Parse(pair[2]))));

    public ModelData ReadModel()
    {
        ModelBuilder model = new();
        foreach (string[] run in Section(EmbeddedFormat.Variables))
        {
            for (int count = Whole(run[0]); count > 0; count--)
            {
                model.AddVariable(Real(run[2]), Real(run[3]), run[1] == EmbeddedFormat.Integer);
            }
        }

        foreach (string[] row in Section(EmbeddedFormat.Rows))
        {
            model.AddRow(Real(row[0]), Real(row[^1]), row[2..^2].Chunk(2).Select(term => (Whole(term[1][1..]), Real(term[0]))));
        }

        return model.Build();
    }

    private static string Unpacked(string text)
    {
        if (!text.StartsWith(EmbeddedFormat.Deflated, StringComparison.Ordinal))
        {
            return text;
        }

        using MemoryStream packed = new(Convert.FromBase64String(text[EmbeddedFormat.Deflated.Length..]));
        using StreamReader reader = new(new DeflateStream(packed, CompressionMode.Decompress));
        return reader.ReadToEnd();
    }

    private static int Whole(string text) => int.Parse(text, CultureInfo.InvariantCulture);

    private static double Real(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private (int Capacity, string Name)[] ReadAgents(string side) =>
        [.. Section(side, mostFields: 2).Select(agent => (Whole(agent[0]), Regex.Unescape(agent[1][1..^1])))];

    private IEnumerable<string[]> Section(string name, int mostFields = int.MaxValue)
    {
        string[] header = NextLine().Split(' ');
        int count = header[0] == name ? Whole(header[1]) : throw new FormatException($"The generated data lacks its section '{name}'.");
        for (int line = 0; line < count; line++)
        {
            yield return NextLine().Split(' ', mostFields);
        }
    }

    // Generated source that was saved and compiled again may have had its line endings changed.
    private string NextLine()
    {
        int start = _position;
        int end = _text.IndexOf('\n', start) is >= 0 and int found ? found : _text.Length;
        _position = Math.Min(end + 1, _text.Length);
        return _text[start..end].TrimEnd('\r');
    }
}
