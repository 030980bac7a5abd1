using Smc.CompilerServices;
using Smc.Core;
using Smc.Generators.Declarations;
using Smc.Generators.Loading;
using Smc.Generators.Storing;

namespace Smc.Generators.Emission;

/// <summary>Writes the private class that holds an instance's data and loads it on first use.</summary>
/// <remarks>
/// It is a class of its own so that the user's static fields may solve the instance, whichever part is initialised first.
/// </remarks>
internal static class DataEmitter
{
    private const string Services = "global::Smc.CompilerServices";

    public static bool StoresModels(Market market, Market usable) =>
        usable.PairCount <= Limits.PrecomputedModelPairs && PaperModels.Refusal(market) is null;

    public static void Write(SourceWriter writer, Declaration declaration, KnownInstance known, Market usable)
    {
        SideTypes sides = declaration.Sides;
        bool storesModels = StoresModels(known.Market!, usable);
        string format = FormattableString.Invariant($"format: {EmbeddedFormat.Version}");
        string models = storesModels ? "() => OptStab, () => OptThresh" : "null, null";
        writer.StartMember("<summary>The instance as flat data, which is loaded on first use.</summary>");
        writer.Open($"private static class {GeneratedNames.Data}");
        WriteLoader(writer, sides.Of("Instance"), GeneratedNames.Instance, $"Load({format}, Left, Right, Market, {models})");
        if (known.Plan is not null)
        {
            WriteLoader(
                writer,
                sides.Of("Matching"),
                GeneratedNames.Assigned,
                $"LoadMatching({format}, {GeneratedNames.Instance}.Value, Plan)");
        }

        EnumSource? enums = declaration.Source as EnumSource;
        WriteAgents(writer, "Left", sides.Left, enums?.Left.Agents);
        WriteAgents(writer, "Right", sides.Right, enums?.Right.Agents);
        WriteData(writer, "Market", "The agents, the terms and the valuations.", MarketWriter.Write(known));
        if (known.Plan is { } plan)
        {
            WriteData(writer, "Plan", "The plan that the [Assigned] attributes declare.", MarketWriter.Write(known, plan));
        }

        if (storesModels)
        {
            WriteModel("OptStab", "The program of Method.OptStab.", PaperModels.OptStab(usable), hasThresholds: false);
            WriteModel("OptThresh", "The program of Method.OptThresh.", PaperModels.OptThresh(usable), hasThresholds: true);
        }

        writer.Close();

        void WriteModel(string name, string comment, ModelData model, bool hasThresholds)
        {
            ModelNames Names() => new(usable, left => known.LeftNames[left], right => known.RightNames[right], hasThresholds);
            WriteData(writer, name, comment, ModelWriter.Write(model, Names));
        }
    }

    private static void WriteLoader(SourceWriter writer, string type, string name, string load)
    {
        writer.Gap();
        writer.Line($"internal static readonly {Services}.Reloadable<{type}> {name} = new(");
        writer.Continue($"() => {CommonMembers.Runtime}.{load});");
    }

    /// <summary>Writes a property that returns the data: text from UTF-8 literals, or packed data from an attribute.</summary>
    private static void WriteData(SourceWriter writer, string name, string comment, StoredData data)
    {
        string property = $"private static global::System.ReadOnlySpan<byte> {name} =>";
        writer.Gap();
        if (!data.IsPacked)
        {
            writer.Line($"// {comment} Each section starts with its name and its number of lines.");
            TextDataEmitter.Write(writer, property, data);
            return;
        }

        writer.Line("// " + comment);
        writer.Line($"{property} {Services}.PackedDataAttribute.Of(typeof(Packed{name}));");
        writer.Gap();
        writer.RawString($"[{Services}.PackedData(", data.Base64Lines(), ")]");
        writer.Line($"private static class Packed{name} {{ }}");
    }

    /// <summary>A generated enum counts from 0, but a user's may have any values, and its order is that of declaration.</summary>
    private static void WriteAgents(SourceWriter writer, string name, string type, IReadOnlyList<EnumAgent>? declared)
    {
        writer.Gap();
        if (declared is null)
        {
            writer.Line($"private static {type}[] {name} => global::System.Enum.GetValues<{type}>();");
            return;
        }

        writer.Open($"private static {type}[] {name} => new[]");
        foreach (EnumAgent agent in declared)
        {
            writer.Line(agent.Expression + ",");
        }

        writer.Close("};");
    }
}
