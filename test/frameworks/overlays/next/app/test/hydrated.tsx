"use client";

import { useEffect } from "react";

export function Hydrated() {
  useEffect(() => document.body.setAttribute("data-hydrated", ""), []);
  return null;
}
