using System.Globalization;
using System.Text;
using System.Text.Json;
using Smc.Core;
using Smc.Solving;

namespace Smc.Hosting;

/// <summary>
/// Reads a matching from <c>{ "pairs": [ { "left": …, "right": …, "weight": … } ] }</c>, with the <c>epsilon</c>, the
/// <c>seats</c> and the <c>seed</c> of its solve if they are there. Other properties are passed over.
/// </summary>
internal sealed class MatchingJson(byte[] json, Table table)
{
    private const int LongestText = 1 << 29;

    // The place of the last token that was located. Tokens come in order, so counting goes on from there.
    private int _offset;
    private CellPlace _place = new(1, 1, 1);

    private Rational? _epsilon;
    private SeatRule? _seats;
    private long? _seed;

    public static JsonReaderOptions Lenient => new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip };

    /// <summary>The whole text as UTF-8 if it starts as JSON does, or else null.</summary>
    public static byte[]? ReadIfJson(TextReader reader, Table table)
    {
        char[] buffer = new char[1 << 16];
        int length = reader.Read(buffer, 0, buffer.Length);
        if (buffer.AsSpan(0, length).TrimStart() is not ['{', ..])
        {
            return null;
        }

        StringBuilder text = new();
        for (; length > 0; length = reader.Read(buffer, 0, buffer.Length))
        {
            _ = text.Length < LongestText
                ? text.Append(buffer, 0, length)
                : throw table.Stop(default, "The file is longer than the limit of 512 MB of JSON.");
        }

        return Encoding.UTF8.GetBytes(text.ToString());
    }

    public static Matching<TLeft, TRight> Read<TLeft, TRight>(byte[] json, Table table, Instance<TLeft, TRight> instance)
        where TLeft : notnull
        where TRight : notnull
    {
        MatchingDraft draft = new(instance.LeftNames, instance.RightNames, table);
        MatchingJson document = new(json, table);
        try
        {
            document.ReadDocument(draft);
        }
        catch (JsonException exception)
        {
            CellPlace place = new((int)(exception.LineNumber ?? 0) + 1, (int)(exception.BytePositionInLine ?? 0) + 1, 1);
            throw table.Stop(place, "The JSON is malformed. " + UserText.Printable(exception.Message.Split(" LineNumber:")[0]));
        }

        return new(instance, draft.ToWeights())
        {
            Seats = document._seats ?? QuestionRules.DefaultSeats,
            SolvedEpsilon = document._epsilon,

            // A matching that is saved by itself has a seat rule even if no solve gave it. Only a solution has an ε.
            SolvedSeats = document._epsilon is null ? null : document._seats,
            Seed = document._seed,
            Order = document._seed is { } seed ? SeededOrder.Of(seed, instance.LeftNames.All, instance.RightNames.All) : null,
        };
    }

    private void ReadDocument(MatchingDraft draft)
    {
        Utf8JsonReader reader = new(json, Lenient);
        int lists = 0;
        reader.Read();
        while (NextProperty(ref reader) is { } name)
        {
            ReadSetting(ref reader, name);
            if (name == "pairs")
            {
                Expect(ref reader, lists++ == 0 && reader.TokenType == JsonTokenType.StartArray, "one list of pairs");
                while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
                {
                    ReadPair(ref reader, draft);
                }
            }

            reader.Skip();
        }

        Expect(ref reader, lists == 1, "a property \"pairs\"");

        // Throws if anything follows the object.
        reader.Read();
    }

    private void ReadSetting(ref Utf8JsonReader reader, string name)
    {
        if (name == "format" && Text(ref reader) is var format && format != $"{ResultFormat.Version}")
        {
            string problem =
                $"The file is in format {UserText.Quote(format)}, but this release reads format {ResultFormat.Version}.";
            throw table.Stop(Place(ref reader), problem);
        }

        // A file from another program may use these names for something else.
        string? text =
            name is "epsilon" or "seats" or "seed" && reader.TokenType == JsonTokenType.String ? Text(ref reader) : null;
        if (name == "epsilon" && Rational.TryParse(text, out Rational epsilon) && MarketRules.CheckEpsilon(epsilon) is null)
        {
            _epsilon = epsilon;
        }

        if (name == "seats" && text is "average" or "worst")
        {
            _seats = text == "worst" ? SeatRule.Worst : SeatRule.Average;
        }

        if (name == "seed" && long.TryParse(text, CultureInfo.InvariantCulture, out long seed))
        {
            _seed = seed;
        }
    }

    private void ReadPair(ref Utf8JsonReader reader, MatchingDraft draft)
    {
        const string Pair = "an object with one \"left\", one \"right\" and one \"weight\"";
        Expect(ref reader, reader.TokenType == JsonTokenType.StartObject, Pair);
        Dictionary<string, (string Text, CellPlace Place)> fields = [];
        while (NextProperty(ref reader) is { } name)
        {
            bool isField = name is "left" or "right" or "weight";
            Expect(ref reader, !isField || fields.TryAdd(name, (Text(ref reader), Place(ref reader))), Pair);
            reader.Skip();
        }

        Expect(ref reader, fields.Count == 3, Pair);
        (string text, CellPlace place) = fields["weight"];
        if (MatchingDraft.ReadWeight(text, out Rational weight) is { } problem)
        {
            table.Error(place, $"The weight {UserText.Quote(text)} {problem}.");
            weight = 0;
        }

        draft.Add(fields["left"], fields["right"], weight);
    }

    /// <summary>
    /// Moves to the value of the object's next property and returns its name, or returns null at the object's end.
    /// </summary>
    private string? NextProperty(ref Utf8JsonReader reader)
    {
        string? name = reader.Read() && reader.TokenType == JsonTokenType.PropertyName ? Text(ref reader) : null;
        return name is not null && reader.Read() ? name : null;
    }

    private string Text(ref Utf8JsonReader reader)
    {
        try
        {
            return reader.TokenType == JsonTokenType.Number
                ? Encoding.UTF8.GetString(reader.ValueSpan)
                : reader.GetString() ?? "null";
        }
        catch (InvalidOperationException)
        {
            throw table.Stop(Place(ref reader), "Expected a number or a well-formed string.");
        }
    }

    private void Expect(ref Utf8JsonReader reader, bool isFound, string what)
    {
        if (!isFound)
        {
            throw table.Stop(Place(ref reader), $"Expected {what}.");
        }
    }

    private CellPlace Place(ref Utf8JsonReader reader)
    {
        for (; _offset < reader.TokenStartIndex; _offset++)
        {
            bool startsCharacter = (json[_offset] & 0xC0) != 0x80;
            _place = json[_offset] == '\n'
                ? new(_place.Line + 1, 1, 1)
                : _place with { Column = _place.Column + (startsCharacter ? 1 : 0) };
        }

        return _place;
    }
}
