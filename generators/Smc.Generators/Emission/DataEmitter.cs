using Smc.CompilerServices;
using Smc.Core;
using Smc.Generators.Declarations;
using Smc.Generators.Loading;

namespace Smc.Generators.Emission;

/// <summary>Writes the private class that holds an instance's data and loads it on first use.</summary>
/// <remarks>It is a class of its own so that the user's static fields may solve the instance, whichever part is initialised first.</remarks>
internal static class DataEmitter
{
    private const string Runtime = "global::Smc.CompilerServices.GeneratedInstance";

    public static bool StoresModels(Market usable) => usable.PairCount <= Limits.PrecomputedModelPairs;

    public static void Write(SourceWriter writer, Declaration declaration, KnownInstance known, Market usable)
    {
        SideTypes sides = declaration.Sides;
        string format = FormattableString.Invariant($"format: {EmbeddedFormat.Version}");
        writer.StartMember("<summary>The instance as flat data, which is loaded on first use.</summary>");
        writer.Open($"private static class {GeneratedNames.Data}");
        writer.Line($"internal static readonly global::System.Lazy<{sides.Of("Instance")}> {GeneratedNames.Instance} = new(");
        writer.Continue(
            $"() => {Runtime}.Load({format}, Left, Right, Market, {(StoresModels(usable) ? "() => OptStab, () => OptThresh" : "null, null")}));");
        if (known.Plan is not null)
        {
            writer.Gap();
            writer.Line($"internal static readonly global::System.Lazy<{sides.Of("Matching")}> {GeneratedNames.Assigned} = new(");
            writer.Continue($"() => {Runtime}.LoadMatching({format}, {GeneratedNames.Instance}.Value, Plan));");
        }

        EnumSource? enums = declaration.Source as EnumSource;
        WriteAgents(writer, "Left", sides.Left, enums?.Left);
        WriteAgents(writer, "Right", sides.Right, enums?.Right);
        writer.TextProperty("Market", "Each agent's capacity and name, then each pair's agents and what each gets.", EmbeddedWriter.Write(known));
        if (known.Plan is { } plan)
        {
            writer.TextProperty("Plan", "Each pair's agents and weight.", EmbeddedWriter.Write(plan));
        }

        if (StoresModels(usable))
        {
            const string Shape = "Runs of variables as count, kind, objective and upper bound, then the rows.";
            writer.TextProperty(
                "OptStab",
                "The pairs' weights, the agents' utilities and the pairs' binaries. " + Shape,
                EmbeddedWriter.Write(PaperModels.OptStab(usable)));
            writer.TextProperty(
                "OptThresh", "The pairs' weights and the agents' utilities. " + Shape, EmbeddedWriter.Write(PaperModels.OptThresh(usable)));
        }

        writer.Close();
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
