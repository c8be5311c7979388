/** The solver. Only {@code dev.mmvc} is API; the other packages can change in any release. */
module dev.mmvc {
  requires static org.jspecify;

  exports dev.mmvc;
  exports dev.mmvc.internal.graph to
      dev.mmvc.io;
  exports dev.mmvc.internal.link to
      dev.mmvc.io,
      dev.mmvc.simd;
  exports dev.mmvc.internal.question to
      dev.mmvc.io;
  exports dev.mmvc.internal.run to
      dev.mmvc.io;
  exports dev.mmvc.internal.pick to
      dev.mmvc.io;
  exports dev.mmvc.internal.pick.run to
      dev.mmvc.io;
  exports dev.mmvc.internal.select to
      dev.mmvc.io;
  exports dev.mmvc.internal.engine.dense to
      dev.mmvc.io;
  exports dev.mmvc.internal.util to
      dev.mmvc.io,
      dev.mmvc.cpsat,
      dev.mmvc.simd;
  exports dev.mmvc.internal.problem to
      dev.mmvc.cpsat;

  uses dev.mmvc.internal.link.BlockFilter;
  uses dev.mmvc.internal.problem.ExternalSolver;
}
