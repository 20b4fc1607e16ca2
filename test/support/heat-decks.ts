/** Two unit bricks along x, of conductivity 2 and heat capacity 15. The surface END is the face x = 2. */
export const heatDeck = (procedure, acting, type = "C3D8") => `*NODE, NSET=ALL
${[0, 1, 2].flatMap((x) => ["0, 0", "1, 0", "1, 1", "0, 1"].map((yz, k) => `${4 * x + k + 1}, ${x}, ${yz}`)).join("\n")}
*ELEMENT, TYPE=${type}, ELSET=BAR
1, 1, 2, 3, 4, 5, 6, 7, 8
2, 5, 6, 7, 8, 9, 10, 11, 12
*NSET, NSET=ROOT
1, 2, 3, 4
*NSET, NSET=TIP
9, 10, 11, 12
*SURFACE, NAME=END
2, S2
*MATERIAL, NAME=M
*CONDUCTIVITY
2
*SPECIFIC HEAT
5
*DENSITY
3
*SOLID SECTION, ELSET=BAR, MATERIAL=M
*INITIAL CONDITIONS, TYPE=TEMPERATURE
ALL, 10
*STEP
${procedure}
${acting}
*NODE PRINT, NSET=ALL
NT
*END STEP
`;
