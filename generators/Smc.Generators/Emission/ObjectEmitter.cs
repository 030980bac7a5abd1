using Smc.Generators.Declarations;
using static Smc.Generators.Emission.CommonMembers;

namespace Smc.Generators.Emission;

/// <summary>Writes the members of an instance that is built at run time from the application's own objects.</summary>
internal sealed class ObjectEmitter(SourceWriter writer, Declaration declaration, ObjectSource source)
{
    private readonly SideTypes _sides = declaration.Sides;

    public void Write()
    {
        string modifiers = _sides.Accessibility + (declaration.Type.IsStatic ? " static" : "");
        List<string> attributes = AnalyzerHints.Of(source);
        writer.StartMember(
            "<summary>Reads both sides, and asks each marked method once about every agent or pair.</summary>",
            "<returns>An immutable instance, which later changes to the objects do not reach.</returns>",
            "<exception cref=\"global::System.ArgumentException\">",
            "An agent is null or repeated, a valuation, ranking or capacity is not valid, or the terms contradict each other.",
            "</exception>");
        attributes.ForEach(writer.Line);
        writer.Open($"{modifiers} {_sides.Of("Instance")} {GeneratedNames.ToInstance}()");
        if (declaration.Fault is null)
        {
            WritePreferences();
            WriteTerms();
            string nouns = $"{SourceWriter.Literal(_sides.LeftNoun)}, {SourceWriter.Literal(_sides.RightNoun)}";
            writer.Line($"return instance.WithSideNames({nouns});");
        }
        else
        {
            writer.Line(Refusal + ";");
        }

        writer.Close();
        WriteSolve(
            writer,
            _sides,
            modifiers,
            $"{GeneratedNames.ToInstance}()",
            attributes,
            "Each call first runs <c>ToInstance</c>, on the caller's thread.");
        WriteFault(writer, declaration.Fault);
    }

    private static string Call(MethodCall call, params string[] arguments) =>
        Cast(call.ResultCast, $"{call.Method}({string.Join(", ", call.ArgumentCasts.Zip(arguments, Cast))})");

    private static string CallForInt(MethodCall call, string argument) =>
        call.ResultCast is null ? Call(call, argument) : $"checked({Call(call, argument)})";

    private static string Cast(string? type, string expression) => type is null ? expression : $"({type}){expression}";

    private static string Valuation(PreferenceMethod method, string agent, string partner) =>
        $"({agent}, {partner}) => {Call(method.Call, agent, partner)}";

    private void WritePreferences()
    {
        (PreferenceMethod? left, PreferenceMethod? right) = (source.Left.Preference, source.Right.Preference);
        bool areValues = left?.Shape == PreferenceShape.Value && right?.Shape == PreferenceShape.Value;
        string factory = !areValues ? $"{Runtime}.FromPreferences"
            : left!.ReturnsDouble && right!.ReturnsDouble ? $"{Runtime}.FromDoubles"
            : "global::Smc.Instance.FromFunctions";
        writer.Line($"{_sides.Of("Instance")} instance = {factory}<{_sides.Left}, {_sides.Right}>(");
        writer.Continue(source.Left.Agents + ",");
        writer.Continue(source.Right.Agents + ",");
        writer.Continue((areValues ? Valuation(left!, "left", "right") : Preferences(left, MarketSide.Left)) + ",");
        writer.Continue((areValues ? Valuation(right!, "right", "left") : Preferences(right, MarketSide.Right)) + ");");
        if (declaration.Expect != ValuationClass.General)
        {
            writer.Line($"{Runtime}.Expect(instance, {Expression(declaration.Expect)});");
        }
    }

    private string Preferences(PreferenceMethod? method, MarketSide side)
    {
        (string agent, string partner, string types) = side == MarketSide.Left
            ? ("left", "right", $"<{_sides.Left}, {_sides.Right}>")
            : ("right", "left", $"<{_sides.Right}, {_sides.Left}>");
        string values = SourceWriter.Literal(source.Ranks.Values is { } list ? string.Join(" ", list) : null);
        string settings = $"rankValues: {values}, unlistedLast: {(source.Ranks.AcceptsUnlisted(side) ? "true" : "false")}";
        return method?.Shape switch
        {
            PreferenceShape.Value => $"{Runtime}.Valued{types}({Valuation(method, agent, partner)})",
            PreferenceShape.List => $"{Runtime}.Ranked{types}({agent} => {Call(method.Call, agent)}, {settings})",
            PreferenceShape.Tiers => $"{Runtime}.RankedWithTies{types}({agent} => {Call(method.Call, agent)}, {settings})",
            _ => "null",
        };
    }

    /// <summary>Each step checks the instance as it then stands, so seats come before what needs them.</summary>
    private void WriteTerms()
    {
        WriteCounts("WithLeftCapacities", source.Left.Capacity, "left");
        WriteCounts("WithRightCapacities", source.Right.Capacity, "right");
        WriteCounts("WithLeftMinimums", source.Left.Minimum, "left");
        WriteCounts("WithRightMinimums", source.Right.Minimum, "right");
        if (source.Groups is { } groups)
        {
            // As an object, a group of any type can be null.
            writer.Line("instance = instance.WithRightGroups<object>(");
            writer.Continue($"right => {Call(groups.GroupOf, "right")},");
            writer.Continue($"group => {CallForInt(groups.Capacity, $"({groups.Type})group")});");
        }

        WritePairs("WithForbidden", source.Forbidden);
        WritePairs("WithPinned", source.Pinned);
    }

    private void WriteCounts(string method, MethodCall? count, string agent)
    {
        if (count is not null)
        {
            writer.Line($"instance = instance.{method}({agent} => {CallForInt(count, agent)});");
        }
    }

    private void WritePairs(string method, EquatableArray<PairSource> sources)
    {
        if (sources.Count > 0)
        {
            string concat = $"global::System.Linq.Enumerable.Concat<({_sides.Left}, {_sides.Right})>";
            string all = sources.Select(Pairs).Aggregate((first, second) => $"{concat}({first}, {second})");
            writer.Line($"instance = instance.{method}({all});");
        }

        static string Pairs(PairSource pairs) =>
            pairs.Collection ?? $"{Runtime}.PairsWhere(instance, (left, right) => {Call(pairs.Test!, "left", "right")})";
    }
}
