using Smc.Core;
using Smc.Generators.Declarations;
using Smc.Generators.Diagnostics;

namespace Smc.Generators.Reading;

/// <summary>Reads an instance that is written as attributes on two enums.</summary>
internal static class EnumSourceReader
{
    public static EnumSource Read(ReadContext context, INamedTypeSymbol leftEnum, INamedTypeSymbol rightEnum)
    {
        EnumSide left = new(leftEnum, firstAgent: 0, context.Findings);
        EnumSide right = new(rightEnum, left.Members.Count, context.Findings);
        context.Places.Agents.AddRange([.. left.Members, .. right.Members]);
        return new EnumSource(
            new EnumPreferenceReader(context, left, right).Read(),
            new EnumPreferenceReader(context, right, left).Read(),
            EnumTermReader.Read(context, left, right),
            RankOptionsReader.ReadFor(context, left.Ranks, right.Ranks),
            left.Members.Exists(member => member.Has(SmcSymbols.Assigned)) ? ReadPlan(context, left, right) : null);
    }

    private static EquatableArray<PairWeight> ReadPlan(ReadContext context, EnumSide left, EnumSide right)
    {
        Dictionary<AgentPair, PairWeight> plan = [];
        foreach ((int agent, AttributeData attribute) in left.Marked(SmcSymbols.Assigned))
        {
            string name = left.Members[agent].Name;
            if (right.FindPartner(Argument.Of(attribute, 0), name) is not { } partner)
            {
                continue;
            }

            string partnerName = right.Members[partner].Name;
            if (plan.ContainsKey(new AgentPair(agent, partner)))
            {
                context.Findings.Report(
                    Rules.RepeatedPair, attribute.Location(),
                    $"'{name}' is assigned to '{partnerName}' twice. Keep one of the weights.");
                continue;
            }

            Rational weight = attribute.ConstructorArguments.Length == 1
                ? Rational.One
                : Argument.Of(attribute, 1)
                    .ReadNumber(context.Findings, $"The weight of '{name}' with '{partnerName}'", noun: "weight");
            plan.Add(new AgentPair(agent, partner), new PairWeight(agent, partner, weight));
            context.Places.Plan.Add((agent, right.FirstAgent + partner, attribute));
        }

        return new(plan.Values);
    }
}
