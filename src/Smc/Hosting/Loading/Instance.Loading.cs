using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;
using Smc.Core;
using Smc.Files;
using Smc.Hosting;

namespace Smc;

[JsonConverter(typeof(ResultJsonConverter))]
public sealed partial class Instance<TLeft, TRight> : IJsonResult
{
    internal NameIndex LeftNames => field ??= new(Left.Select(LeftName), "left");

    internal NameIndex RightNames => field ??= new(Right.Select(RightName), "right");

    /// <summary>
    /// The matching in a result that <see cref="Solution.ToJson"/>, the serialiser or <c>smc solve</c> wrote. Agents are found by
    /// name. None of the saved figures is trusted: ask the matching whether it is feasible and stable in this instance.
    /// </summary>
    /// <exception cref="InputException">The text is malformed, or names an agent that this instance lacks.</exception>
    public Matching<TLeft, TRight> ParseMatching(string json)
    {
        ArgumentNullException.ThrowIfNull(json);
        return ReadMatching(new MemoryStream(Encoding.UTF8.GetBytes(json)));
    }

    /// <summary>Reads a result as <see cref="ParseMatching"/> does, from the rest of a stream, which is left open.</summary>
    /// <inheritdoc cref="ParseMatching" path="/exception"/>
    public Matching<TLeft, TRight> ReadMatching(Stream stream)
    {
        ArgumentNullException.ThrowIfNull(stream);
        using InputFiles files = new();
        Stream seekable = files.Seekable(stream);
        ProblemLog log = new();
        Table table = new(files.Table(seekable, "result"), new InputOptions { Encoding = Encoding.UTF8 }, log);
        Matching<TLeft, TRight>? matching = log.Attempt(() =>
        {
            using TextReader text = TextDecoding.Open(seekable, table);
            byte[] json = MatchingJson.ReadIfJson(text, table)
                ?? throw table.Stop(default, "Expected a JSON object with a property \"pairs\".");
            return MatchingJson.Read(json, table, this);
        });
        return log.Errors.Count == 0 && matching is not null ? matching : throw new InputException(log.Errors);
    }

    void IJsonResult.WriteProperties(Utf8JsonWriter json) => throw new NotSupportedException(
        "An instance is not serialised, because it holds everyone's valuations. To write them on purpose, serialise its Pairs.");
}
