using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Unicode;

namespace Smc.Hosting;

/// <summary>Something that is written as one JSON object of its own making, and never by its public properties.</summary>
internal interface IJsonResult
{
    void WriteProperties(Utf8JsonWriter json);
}

/// <summary>
/// Writes a solution, matching, lottery or schedule in the tool's format, whatever the naming policy. It refuses to write an
/// instance, and to read a result without one. It applies by itself, and is public for source-generated contexts.
/// </summary>
public sealed class ResultJsonConverter : JsonConverterFactory
{
    /// <inheritdoc/>
    public override bool CanConvert(Type typeToConvert) => typeof(IJsonResult).IsAssignableFrom(typeToConvert);

    /// <inheritdoc/>
    public override JsonConverter CreateConverter(Type typeToConvert, JsonSerializerOptions options) => new Converter();

    internal static string ToJson(IJsonResult result)
    {
        ArrayBufferWriter<byte> buffer = new();
        using (Utf8JsonWriter json = new(buffer, new JsonWriterOptions { Encoder = JavaScriptEncoder.Create(UnicodeRanges.All) }))
        {
            Write(json, result);
        }

        return Encoding.UTF8.GetString(buffer.WrittenSpan);
    }

    private static void Write(Utf8JsonWriter json, IJsonResult result)
    {
        json.WriteStartObject();
        result.WriteProperties(json);
        json.WriteEndObject();
    }

    // One converter of the interface serves every pair of agent types. One for each would be made by reflection, which AOT lacks.
    private sealed class Converter : JsonConverter<IJsonResult>
    {
        public override bool CanConvert(Type typeToConvert) => typeof(IJsonResult).IsAssignableFrom(typeToConvert);

        public override IJsonResult Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            throw new NotSupportedException(
                "An instance or a result cannot be deserialised, because JSON holds none of its valuations. "
                + "Build the instance, and load a result's matching with instance.ParseMatching(json).");

        public override void Write(Utf8JsonWriter writer, IJsonResult value, JsonSerializerOptions options) =>
            ResultJsonConverter.Write(writer, value);
    }
}
