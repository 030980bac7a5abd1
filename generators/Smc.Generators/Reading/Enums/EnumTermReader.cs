using Smc.Core;
using Smc.Generators.Declarations;
using Smc.Generators.Diagnostics;
using static System.FormattableString;

namespace Smc.Generators.Reading;

/// <summary>
/// Reads the pins, forbidden pairs and groups on two enums. <see cref="TermRules"/> later says whether they can all hold.
/// </summary>
internal static class EnumTermReader
{
    public static DeclaredTerms Read(ReadContext context, EnumSide left, EnumSide right)
    {
        Dictionary<AgentPair, Argument> forbidden = [];
        ReadPairs(context.Findings, SmcSymbols.Pinned, left, right, context.Places.Pins);
        ReadPairs(context.Findings, SmcSymbols.Forbidden, left, right, forbidden);
        foreach ((int agent, AttributeData attribute) in left.Marked(SmcSymbols.Group))
        {
            context.Findings.Report(Rules.BadTerms, attribute.Location(),
                $"'{left.Members[agent].Name}' is a left agent, but groups are of right agents. Swap [Left] and [Right].");
        }

        return new DeclaredTerms(new(context.Places.Pins.Keys), new(forbidden.Keys), new(ReadGroups(context.Findings, right)));
    }

    /// <summary>Either agent of a pair may name the other, and so may both.</summary>
    private static void ReadPairs(
        Findings findings, string term, EnumSide left, EnumSide right, Dictionary<AgentPair, Argument> pairs)
    {
        ReadSide(left, right, (agent, partner) => new AgentPair(agent, partner));
        ReadSide(right, left, (agent, partner) => new AgentPair(partner, agent));

        void ReadSide(EnumSide side, EnumSide other, Func<int, int, AgentPair> pairOf)
        {
            foreach ((int agent, AttributeData attribute) in side.Marked(term))
            {
                string name = side.Members[agent].Name;
                List<Argument> partners = Argument.ListOf(attribute);
                if (partners.Count == 0)
                {
                    findings.Report(Rules.BadTerms, attribute.Location(),
                        $"{SmcSymbols.Written(term)} on '{name}' names no partner. Name a member of '{other.Type.Name}'.");
                }

                foreach (Argument argument in partners)
                {
                    if (other.FindPartner(argument, name) is { } partner)
                    {
                        pairs[pairOf(agent, partner)] = argument;
                    }
                }
            }
        }
    }

    private static List<DeclaredGroup> ReadGroups(Findings findings, EnumSide right) => [.. right.Marked(SmcSymbols.Group)
        .GroupBy(member => ReadName(findings, right.Members[member.Agent].Name, member.Attribute))
        .Where(members => members.Key is not null)
        .Select(members => new DeclaredGroup(
            members.Key!,
            ReadCapacity(findings, UserText.Quote(members.Key!), [.. members.Select(member => member.Attribute)]),
            new(members.Select(member => member.Agent))))];

    private static string? ReadName(Findings findings, string member, AttributeData attribute)
    {
        string? name = attribute.ConstructorArguments switch
        {
            [{ Kind: TypedConstantKind.Primitive, Value: string text }, ..] => text.Trim(),
            [{ Kind: TypedConstantKind.Enum } constant, ..] => Constants.MemberName(constant),
            _ => null,
        };
        if (string.IsNullOrEmpty(name))
        {
            findings.Report(Rules.BadTerms, attribute.Location(),
                $"The group of '{member}' has no name. Give a string or a member of an enum, as in [Group(\"Lee\", 3)].");
            return null;
        }

        return name;
    }

    private static int ReadCapacity(Findings findings, string group, List<AttributeData> attributes)
    {
        List<Argument> given = [.. attributes.Where(attribute => attribute.ConstructorArguments.Length == 2)
            .Select(attribute => Argument.Of(attribute, 1))];
        if (given is not [{ Constant.Value: int capacity } first, ..])
        {
            findings.Report(Rules.BadTerms, attributes[0].Location(),
                $"The group {group} has no capacity. Give it as a second argument of [Group], on any of its members.");
            return 0;
        }

        if (MarketRules.CheckCapacity(capacity) is { } problem)
        {
            findings.Report(
                Rules.BadCapacity, first.Location, Invariant($"The capacity of the group {group}, {capacity}, {problem}."));
        }

        foreach (Argument other in given.Where(other => !Equals(other.Constant.Value, capacity)))
        {
            findings.Report(Rules.BadTerms, other.Location,
                Invariant($"The group {group} has a capacity of {capacity} and of {other.Constant.Value}. Keep one."));
        }

        return capacity;
    }
}
