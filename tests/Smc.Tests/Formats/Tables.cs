using System.Text;

namespace Smc.Tests.Formats;

/// <summary>Reads tables from text, and writes an instance as one line that a test can spell out.</summary>
internal static class Tables
{
    public static MemoryStream Stream(string text) => new(Encoding.UTF8.GetBytes(text));

    public static Instance<string, string> Pairs(string text, InputOptions? options = null) => Instance.FromPairStream(Stream(text), options);

    public static Instance<string, string> Matrices(string left, string right, InputOptions? options = null) =>
        Instance.FromMatrixStreams(Stream(left), Stream(right), options);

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

/// <summary>A stream that cannot seek and gives its bytes in the pieces that it is handed, of which there may be no end.</summary>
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
