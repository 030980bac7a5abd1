using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace Smc.Solving.Polynomial;

/// <summary>An arc of a <see cref="Circulation"/>. Each unit of its flow earns the profit.</summary>
internal readonly record struct Arc(int Tail, int Head, int Capacity, double Profit);

/// <summary>
/// A circulation of maximum profit that is repaired when arcs change, rather than solved again. Changes can be undone.
/// </summary>
/// <remarks>
/// <para>
/// <b>Problem.</b> Give each arc a whole flow from 0 to its capacity, so that as much enters each node as leaves it and the
/// total profit is greatest. This is the minimum-cost circulation problem with the signs reversed.
/// </para>
/// <para>
/// <b>Definitions.</b> A node's <em>excess</em> is its flow in less its flow out, and it is <em>balanced</em> if that is 0.
/// Each node has a <em>potential</em>, which is its dual variable. An arc's <em>reduced cost</em> is its profit, plus its
/// head's potential, less its tail's. As in any maximisation, a positive reduced cost means that more flow would pay. The
/// last node is the <em>hub</em>, which serves as source and sink. Its potential stays 0, and it is balanced once all others
/// are.
/// </para>
/// <para>
/// <b>Invariant.</b> Up to rounding, an arc with a positive reduced cost is full, and one with a negative reduced cost is
/// empty. The flow is therefore optimal as soon as every node is balanced. <see cref="Set"/> keeps the invariant and may
/// unbalance the arc's ends, and <see cref="Repair"/> balances them again by successive shortest paths.
/// </para>
/// <para>
/// <b>Cost.</b> A repair makes at most one search for each unit of excess or deficit. A search takes O(m log m) time for m
/// arcs, but it ends at the hub or the first node of opposite excess, so most searches stay local. The arithmetic is floating
/// point, so a caller that needs a proof must derive its own from the potentials.
/// </para>
/// <para>
/// <b>Source.</b> Ahuja, Magnanti and Orlin, "Network Flows" (1993), on the successive shortest path algorithm.
/// </para>
/// </remarks>
internal sealed partial class Circulation
{
    // Writing an arc, and scanning a node, take about as long as looking at this many arcs.
    private const int WorkPerWrite = 4;
    private const int WorkPerScan = 8;

    private readonly Arc[] _arcs;
    private readonly int[] _flows;
    private readonly Node[] _nodes;
    private readonly ResidualGraph _residual;

    // Every unbalanced node but the hub is listed. A node may be listed twice, or have become balanced since.
    private readonly List<int> _unbalanced = [];

    // What each change since the last commit has overwritten, oldest first.
    private readonly List<(int Arc, int Capacity, double Profit, int Flow)> _arcTrail = [];
    private readonly List<(int Node, double Potential)> _potentialTrail = [];
    private double _committedValue;
    private bool _keepsHistory;

    /// <summary>
    /// Starts from any potentials, with the flow that the invariant demands. A <see cref="Repair"/> must follow.
    /// </summary>
    public Circulation(Arc[] arcs, double[] potentials)
    {
        Debug.Assert(potentials[^1] == 0, "The hub's potential is 0.");
        _arcs = arcs;
        _flows = new int[arcs.Length];
        _nodes =
            Array.ConvertAll(potentials, potential => new Node { Potential = potential, Distance = double.PositiveInfinity });
        _residual = new ResidualGraph(arcs, potentials.Length);
        for (int arc = 0; arc < arcs.Length; arc++)
        {
            double reducedCost = ReducedCost(arc);
            int flow = reducedCost > 0 ? arcs[arc].Capacity : 0;
            Value += flow * reducedCost;
            Write(arc, arcs[arc].Capacity, arcs[arc].Profit, flow);
        }
    }

    /// <summary>
    /// The dual objective: the sum over the arcs of flow times reduced cost. It is an upper bound on the optimal profit, it
    /// falls during a repair, and it equals the profit once every node is balanced.
    /// </summary>
    public double Value { get; private set; }

    /// <summary>A measure of the time spent so far, in arcs looked at, which is the same on every run.</summary>
    public long Work { get; private set; }

    /// <summary>How many times an arc has been written since the last <see cref="Commit"/>.</summary>
    public int ChangeCount => _arcTrail.Count;

    private int Hub => _nodes.Length - 1;

    /// <summary>The arc that one of those writes changed. The same arc may come several times.</summary>
    public int ChangedArc(int index) => _arcTrail[index].Arc;

    public int Flow(int arc) => _flows[arc];

    public double Potential(int node) => _nodes[node].Potential;

    /// <summary>Gives an arc another capacity and profit. A <see cref="Repair"/> must follow.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Set(int arc, int capacity, double profit)
    {
        Work++;
        if (_arcs[arc].Capacity == capacity && _arcs[arc].Profit == profit)
        {
            return;
        }

        double oldReducedCost = ReducedCost(arc);
        double reducedCost = oldReducedCost + (profit - _arcs[arc].Profit);
        int flow = reducedCost switch
        {
            > 0 => capacity,
            < 0 => 0,
            _ => Math.Min(_flows[arc], capacity),
        };
        Value += (flow * reducedCost) - (_flows[arc] * oldReducedCost);
        Change(arc, capacity, profit, flow);
    }

    /// <summary>Makes the present state, which must be balanced, the one that <see cref="Undo"/> returns to.</summary>
    public void Commit()
    {
        Debug.Assert(_unbalanced.Count == 0, "Only a repaired flow is committed.");
        _arcTrail.Clear();
        _potentialTrail.Clear();
        _committedValue = Value;
        _keepsHistory = true;
    }

    /// <summary>Stops recording changes until the next <see cref="Commit"/>, which saves much memory in a long repair.</summary>
    public void ForgetHistory() => _keepsHistory = false;

    /// <summary>Returns to the state at the last <see cref="Commit"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Undo()
    {
        Debug.Assert(_keepsHistory, "Every change since the last commit has been recorded.");
        for (int index = _arcTrail.Count - 1; index >= 0; index--)
        {
            (int arc, int capacity, double profit, int flow) = _arcTrail[index];
            Write(arc, capacity, profit, flow);
        }

        for (int index = _potentialTrail.Count - 1; index >= 0; index--)
        {
            _nodes[_potentialTrail[index].Node].Potential = _potentialTrail[index].Potential;
        }

        Value = _committedValue;
        _unbalanced.Clear();
        Commit();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double ReducedCost(int arc) =>
        _arcs[arc].Profit + _nodes[_arcs[arc].Head].Potential - _nodes[_arcs[arc].Tail].Potential;

    /// <summary>Writes an arc, and records its old state for <see cref="Undo"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Change(int arc, int capacity, double profit, int flow)
    {
        if (_keepsHistory)
        {
            _arcTrail.Add((arc, _arcs[arc].Capacity, _arcs[arc].Profit, _flows[arc]));
        }

        Write(arc, capacity, profit, flow);
    }

    /// <summary>Writes an arc, and brings the residual graph and the excesses of its ends up to date.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Write(int index, int capacity, double profit, int flow)
    {
        Debug.Assert(flow >= 0 && flow <= capacity, "A flow is within its arc's capacity.");
        Work += WorkPerWrite;
        Arc arc = _arcs[index] with { Capacity = capacity, Profit = profit };
        _arcs[index] = arc;
        int added = flow - _flows[index];
        _flows[index] = flow;
        _residual.Update(index, arc, flow);
        if (added != 0)
        {
            AddExcess(arc.Head, added);
            AddExcess(arc.Tail, -added);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddExcess(int node, int amount)
    {
        if (_nodes[node].Excess == 0 && node != Hub)
        {
            _unbalanced.Add(node);
        }

        _nodes[node].Excess += amount;
    }

    private struct Node
    {
        public double Potential;

        /// <summary>Its distance from the start of the present search, or infinity if it has not been reached.</summary>
        public double Distance;

        /// <summary>The flow in, less the flow out.</summary>
        public int Excess;

        /// <summary>The <see cref="ResidualArc.Id"/> by which the present search reached it.</summary>
        public int ReachedBy;
    }
}
