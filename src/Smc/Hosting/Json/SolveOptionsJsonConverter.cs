using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Smc.Hosting;

/// <summary>
/// Reads and writes <see cref="SolveOptions"/>, all but <see cref="SolveOptions.Progress"/>. An option that is left out keeps its
/// default, and an unknown one is an error. It applies by itself, and is public for source-generated contexts.
/// </summary>
public sealed class SolveOptionsJsonConverter : JsonConverter<SolveOptions>
{
    /// <inheritdoc/>
    public override SolveOptions Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        if (reader.TokenType != JsonTokenType.StartObject)
        {
            throw new JsonException("Expected an object of options.");
        }

        try
        {
            return SolveSettings.Read(JsonElement.ParseValue(ref reader).EnumerateObject().Select(Setting));
        }
        catch (FormatException exception)
        {
            throw new JsonException(exception.Message, exception);
        }
    }

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, SolveOptions value, JsonSerializerOptions options)
    {
        writer.WriteStartObject();
        writer.WriteString(Name(nameof(value.Method)), Spelling.Of(value.Method));
        writer.WriteString(Name(nameof(value.Epsilon)), value.Epsilon.ToString());
        writer.WriteString(Name(nameof(value.TimeLimit)), value.TimeLimit.ToString("c", CultureInfo.InvariantCulture));
        writer.WriteNumber(Name(nameof(value.RelativeGap)), value.RelativeGap);
        writer.WriteBoolean(Name(nameof(value.MutualOnly)), value.MutualOnly);
        writer.WriteNumber(Name(nameof(value.Threads)), value.Threads);
        if (value.Periods is { } periods)
        {
            writer.WriteNumber(Name(nameof(value.Periods)), periods);
        }

        if (value.Seats is { } seats)
        {
            writer.WriteString(Name(nameof(value.Seats)), Spelling.Of(seats));
        }

        if (value.Goals.Count > 0)
        {
            writer.WriteStartArray(Name(nameof(value.Goals)));
            foreach (Goal goal in value.Goals)
            {
                writer.WriteStringValue(Spelling.Of(goal));
            }

            writer.WriteEndArray();
        }

        if (value.Seed is { } seed)
        {
            // JavaScript would round a number above 2^53.
            writer.WriteString(Name(nameof(value.Seed)), seed.ToString(CultureInfo.InvariantCulture));
        }

        writer.WriteEndObject();

        string Name(string property) => options.PropertyNamingPolicy?.ConvertName(property) ?? property;
    }

    private static (string Name, string? Text) Setting(JsonProperty property) => (property.Name, property.Value.ValueKind switch
    {
        JsonValueKind.Array when Spelling.IsSame(property.Name, nameof(SolveOptions.Goals)) =>
            string.Join(',', property.Value.EnumerateArray()),
        JsonValueKind.Object when Spelling.IsSame(property.Name, nameof(SolveOptions.Epsilon)) =>
            RationalJsonConverter.TextOf(property.Value),
        _ => property.Value.ToString(),
    });
}
