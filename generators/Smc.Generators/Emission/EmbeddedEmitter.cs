using Smc.Core;
using Smc.Generators.Declarations;
using Smc.Generators.Loading;

namespace Smc.Generators.Emission;

/// <summary>Writes the members of an instance that is known at build time.</summary>
internal static class EmbeddedEmitter
{
    public static void Write(SourceWriter writer, Declaration declaration, KnownInstance known)
    {
        SideTypes sides = declaration.Sides;
        if (declaration.Source is FileSource files)
        {
            WriteEnum(writer, files.LeftEnum, "left", known.LeftNames);
            WriteEnum(writer, files.RightEnum, "right", known.RightNames);
        }

        Market? market = known.Market;
        Market? usable = market?.Usable(mutualOnly: false);
        string modifiers = sides.Accessibility + " static";
        string route = usable is null ? "The declaration has errors." : Descriptions.Route(market!, usable);
        List<string> attributes = usable is null ? [] : AnalyzerHints.Of(market!, usable);

        writer.StartMember(
            $"<summary>{(market is null ? "The instance." : Descriptions.Summary(market))}</summary>",
            $"<remarks>{route}{string.Concat(known.Notes.Select(note => $"<para>{SourceWriter.Xml(note)}</para>"))}</remarks>");
        attributes.ForEach(writer.Line);
        Property(sides.Of("Instance"), GeneratedNames.Instance, Stored(GeneratedNames.Instance));
        writer.StartMember("<summary>What each left agent gets from each right agent, indexed <c>[left, right]</c>.</summary>");
        Forward($"global::Smc.ValuationMatrix<{sides.Left}, {sides.Right}>", GeneratedNames.LeftValuations);
        writer.StartMember("<summary>What each right agent gets from each left agent, indexed <c>[right, left]</c>.</summary>");
        Forward($"global::Smc.ValuationMatrix<{sides.Right}, {sides.Left}>", GeneratedNames.RightValuations);
        writer.StartMember($"<summary>{Descriptions.Models(market, usable)}</summary>");
        Forward(sides.Of("InstanceModels"), GeneratedNames.Models);
        if (declaration.Source is EnumSource { Plan: not null })
        {
            StabilityCheck? check = market is null ? null : new(market, known.Plan!);
            PlanFault? fault = check is null ? null : PlanFault.Find(check, known.Quote).FirstOrDefault();
            string plan = fault is not null
                ? CommonMembers.Throw(SourceWriter.Literal("The plan is not feasible. " + fault.Message))
                : Stored(GeneratedNames.Assigned);
            string verdict = Descriptions.Plan(check, isFeasible: fault is null);
            writer.StartMember($"<summary>The plan that the <c>[Assigned]</c> attributes declare.{verdict}</summary>");
            Property(sides.Of("Matching"), GeneratedNames.Assigned, plan);
        }

        CommonMembers.WriteSolve(writer, sides, modifiers, GeneratedNames.Instance, attributes, route);
        CommonMembers.WriteFault(writer, known.Fault);
        if (usable is not null)
        {
            DataEmitter.Write(writer, declaration, known, usable);
        }

        string Stored(string name) => market is null ? CommonMembers.Refusal : $"{GeneratedNames.Data}.{name}.Value";

        void Forward(string type, string name) => Property(type, name, $"{GeneratedNames.Instance}.{name}");

        void Property(string type, string name, string value)
        {
            writer.Line($"{modifiers} {type} {name} =>");
            writer.Continue(value + ";");
        }
    }

    private static void WriteEnum(SourceWriter writer, string name, string side, IReadOnlyList<string> labels)
    {
        string agents = Prose.Count(labels.Count, side + " agent");
        writer.StartMember($"<summary>The {agents}, in the order in which the files name them.</summary>");
        writer.Open($"public enum {CSharpText.TypeIdentifier(name)}");
        foreach ((string label, string member) in labels.Zip(MemberNames.Of(labels), ValueTuple.Create))
        {
            writer.Line($"/// <summary>{SourceWriter.Xml(label)}</summary>");
            writer.Line(CSharpText.Identifier(member) + ",");
        }

        writer.Close();
    }
}
