using System.Text.Json;
using Smc.Core;

namespace Smc.Hosting;

/// <summary>A result's <c>"reading": [ { "option": "unlisted-last", "value": "left" } ]</c>.</summary>
internal static class ReadingJson
{
    private const string Property = "reading";

    /// <summary>Writes nothing for an instance that was read with no options, or not from files.</summary>
    public static void WriteReading(this Utf8JsonWriter json, IReadOnlyList<RecordedOption> reading)
    {
        if (reading.Count > 0)
        {
            json.WriteObjects(Property, reading, option =>
            {
                json.WriteString("option", option.Name);
                json.WriteString("value", option.Value);
            });
        }
    }

    /// <summary>
    /// The options in a result. There are none in a file that uses the property for something else, as another program's may,
    /// or in malformed JSON, which the reading of its pairs reports.
    /// </summary>
    public static RecordedOption[] Read(byte[] json)
    {
        try
        {
            Utf8JsonReader reader = new(json, MatchingJson.Lenient);
            reader.Read();
            while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
            {
                if (reader.ValueTextEquals(Property))
                {
                    return [.. JsonElement.ParseValue(ref reader).EnumerateArray().Select(OptionIn)];
                }

                reader.Skip();
            }

            return [];
        }
        catch (Exception exception) when (exception is JsonException or InvalidOperationException or KeyNotFoundException)
        {
            return [];
        }
    }

    private static RecordedOption OptionIn(JsonElement entry) =>
        new(entry.GetProperty("option").GetString() ?? "", entry.GetProperty("value").GetString() ?? "");
}
