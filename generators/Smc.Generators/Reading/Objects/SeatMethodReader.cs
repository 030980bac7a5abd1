using Smc.Generators.Declarations;
using Smc.Generators.Diagnostics;

namespace Smc.Generators.Reading;

/// <summary>
/// Finds the methods that give capacities and minimums, and the side that each is for. Every array here holds the left side, then
/// the right.
/// </summary>
/// <param name="context">The class.</param>
/// <param name="agents">The types of the agents.</param>
/// <param name="preferences">The methods that value or rank, whose first parameters name the sides.</param>
internal sealed class SeatMethodReader(ReadContext context, ITypeSymbol[] agents, IMethodSymbol?[] preferences)
{
    public MethodCall?[] ReadCapacities() => Read(SmcSymbols.Capacity, "capacity", "capacities", Rules.BadCapacity);

    public MethodCall?[] ReadMinimums() => Read(SmcSymbols.Minimum, "minimum", "minimums", Rules.BadTerms);

    private MethodCall?[] Read(string attribute, string noun, string plural, DiagnosticDescriptor rule)
    {
        string written = SmcSymbols.Written(attribute);
        MethodCall?[] calls = new MethodCall?[2];
        foreach (IMethodSymbol method in MethodShapes.WhollyTyped(context, attribute))
        {
            List<int> sides = SidesOf(method);
            string? problem = sides switch
            {
                _ when method.Attribute(attribute)!.ConstructorArguments.Any() =>
                    $"'{method.Name}' returns each agent's {noun}, so its {written} takes no number. Remove the number.",
                _ when sides.Count == 0 || !MethodShapes.IsCallable(method) || !MethodShapes.IsWhole(method.ReturnType) =>
                    $"'{method.Name}' has the wrong signature. "
                        + $"A {written} method takes one {agents[0].Shown()} or one {agents[1].Shown()} and returns an integer.",
                [_, _] => $"'{method.Name}' fits the agents of both sides. "
                    + "Give its parameter the name of the first parameter of its side's valuation or ranking method.",
                [int side] when calls[side] is not null =>
                    $"Another method already gives the {plural} that '{method.Name}' gives. Keep one.",
                _ => null,
            };
            if (problem is null)
            {
                calls[sides[0]] = MethodShapes.CallForInt(method, agents[sides[0]]);
            }
            else
            {
                context.Findings.Report(rule, method.Locations[0], problem);
            }
        }

        return calls;
    }

    /// <summary>
    /// The sides whose agents the method accepts. If it accepts both, its parameter's type decides, or else its name.
    /// </summary>
    private List<int> SidesOf(IMethodSymbol method)
    {
        List<int> sides = [.. Enumerable.Range(0, 2).Where(side => MethodShapes.Takes(context, method, agents[side]))];
        List<int> byType = sides.FindAll(side => SymbolEqualityComparer.Default.Equals(method.Parameters[0].Type, agents[side]));
        List<int> byName = sides.FindAll(side => method.Parameters[0].Name == preferences[side]?.Parameters[0].Name);

        // A side that has no preferences has no such parameter, so it takes every name but the other side's.
        List<int> unnamed = sides.FindAll(side => preferences[side] is null);
        return new[] { byType, byName, unnamed }.FirstOrDefault(candidates => candidates.Count == 1) ?? sides;
    }
}
