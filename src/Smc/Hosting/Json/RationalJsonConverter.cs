using System.Text.Json;
using System.Text.Json.Serialization;
using Smc.Core;

namespace Smc.Hosting;

/// <summary>
/// Writes a <see cref="Rational"/> as an exact string such as <c>"1/3"</c>, and reads a string or a number as
/// <see cref="Rational.Parse(string)"/> does. It applies by itself, and is public for source-generated contexts.
/// </summary>
public sealed class RationalJsonConverter : JsonConverter<Rational>
{
    /// <inheritdoc/>
    public override Rational Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        Parse(TextOf(JsonElement.ParseValue(ref reader)));

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, Rational value, JsonSerializerOptions options) =>
        writer.WriteStringValue(value.ToString());

    /// <inheritdoc/>
    public override Rational ReadAsPropertyName(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        Parse(reader.GetString()!);

    /// <inheritdoc/>
    public override void WriteAsPropertyName(Utf8JsonWriter writer, Rational value, JsonSerializerOptions options) =>
        writer.WritePropertyName(value.ToString());

    internal static string TextOf(JsonElement value) => value.ValueKind switch
    {
        JsonValueKind.String => value.GetString()!,
        JsonValueKind.Number => value.GetRawText(),

        // Without a converter, a Rational is written as an object of flags with no digits. Only 0 can be recovered from that.
        JsonValueKind.Object when value.EnumerateObject().Any(IsZeroFlag) => "0",
        _ => throw new JsonException($"Expected a number or a string such as \"1/3\", not {UserText.Quote(value.GetRawText())}."),
    };

    private static bool IsZeroFlag(JsonProperty property) =>
        property.Value.ValueKind == JsonValueKind.True && Spelling.IsSame(property.Name, nameof(Rational.IsZero));

    private static Rational Parse(string text) => NumberText.Read(text, Limits.Exponent, out Rational value) is { } problem
        ? throw new JsonException($"{UserText.Quote(text)} {problem}.")
        : value;
}
