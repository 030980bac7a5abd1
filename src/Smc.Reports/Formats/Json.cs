using System.Text.Encodings.Web;
using System.Text.Json;
using Smc.Hosting;
using Smc.Reports.Outcomes;

namespace Smc.Reports.Formats;

/// <summary>Writes one JSON object about an instance to text, with exact numbers as strings.</summary>
internal sealed class Json
{
    private readonly Instance<string, string> _instance;

    private Json(TextWriter output, JsonWriterOptions options, Instance<string, string> instance)
    {
        _instance = instance;
        Writer = new Utf8JsonWriter(new TextBuffer(output), options);
    }

    public Utf8JsonWriter Writer { get; }

    /// <summary>An indented document in which accents stay readable. Control characters are escaped.</summary>
    public static void WriteDocument(TextWriter output, Instance<string, string> instance, Action<Json> properties)
    {
        JavaScriptEncoder encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping;
        JsonWriterOptions options = new() { Indented = true, Encoder = encoder };
        new Json(output, options, instance).Write(properties);
        output.WriteLine();
    }

    /// <summary>A compact object that is safe inside a script element.</summary>
    public static void WriteForPage(TextWriter output, Instance<string, string> instance, Action<Json> properties) =>
        new Json(output, default, instance).Write(properties);

    public void Exact(string name, Rational value) => Writer.WriteExact(name, value);

    public void Object(string name, Action properties)
    {
        Writer.WriteStartObject(name);
        properties();
        Writer.WriteEndObject();
    }

    public void Array<T>(string name, IEnumerable<T> items, Action<T> value)
    {
        Writer.WriteStartArray(name);
        foreach (T item in items)
        {
            value(item);
        }

        Writer.WriteEndArray();
    }

    public void Objects<T>(string name, IEnumerable<T> items, Action<T> properties) =>
        Writer.WriteObjects(name, items, properties);

    /// <summary>The name and any title of the agent that has this shown name.</summary>
    public void Agent(string property, MarketSide side, string shown) =>
        Writer.WriteAgent(property, _instance, side, _instance.AgentsOf(side).IndexOf(shown));

    public void Agents(string left, string right)
    {
        Agent("left", MarketSide.Left, left);
        Agent("right", MarketSide.Right, right);
    }

    /// <summary>An array of the names of the agents that have these shown names.</summary>
    public void Names(string property, MarketSide side, IEnumerable<string> shown)
    {
        Agents<string> agents = _instance.AgentsOf(side);
        Array(property, shown, agent => Writer.WriteStringValue(agents.NameAt(agents.IndexOf(agent))));
    }

    public void WeightedPairs(string name, IEnumerable<WeightedPair<string, string>> pairs) => Objects(name, pairs, pair =>
    {
        Agents(pair.Left, pair.Right);
        Exact("weight", pair.Weight);
    });

    /// <summary>The property <c>pairs</c> of an integral matching.</summary>
    public void WholePairs(Matching<string, string> matching) => Writer.WritePairs(matching, withWeights: false);

    /// <summary>The property <c>lottery</c>.</summary>
    public void Lottery(Lottery<string, string> lottery) => Writer.WriteLottery(lottery);

    public void Comparison(PairExplanation explanation)
    {
        Exact("leftUtility", explanation.Left.Utility);
        Exact("leftValue", explanation.Left.Value);
        Exact("rightUtility", explanation.Right.Utility);
        Exact("rightValue", explanation.Right.Value);
    }

    /// <summary>The property <c>explanation</c>, if one was asked for.</summary>
    public void Explanation(PairExplanation? explanation)
    {
        if (explanation is not null)
        {
            Object("explanation", () =>
            {
                Writer.WriteBoolean("blocks", explanation.Blocks);
                Writer.WriteBoolean("blocksByWorstSeat", explanation.BlocksByWorstSeat);
                Writer.WriteString("status", Words.Of(explanation.Status));
                Comparison(explanation);
                Writer.WriteString("sentence", explanation.Sentence);
            });
        }
    }

    private void Write(Action<Json> properties)
    {
        using Utf8JsonWriter writer = Writer;
        writer.WriteStartObject();
        properties(this);
        writer.WriteEndObject();
        writer.Flush();
    }
}
